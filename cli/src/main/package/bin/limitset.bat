@echo off
rem Runs limitset from the folder above this one. JAVA_HOME chooses the JDK, and JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java's own warnings would go to standard output, among the results.
set "LOGGING=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr"
"%JAVA%" %LOGGING% %JAVA_OPTS% "-Dlimitset.plugins=%~dp0..\plugins" -cp "%~dp0..\lib\*" org.limitset.cli.Main %*
exit /b %ERRORLEVEL%
