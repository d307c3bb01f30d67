@echo off
rem Runs limitset from the folder above this one. JAVA_HOME chooses the JDK, and JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% "-Dlimitset.plugins=%~dp0..\plugins" -cp "%~dp0..\lib\*" org.limitset.cli.Main %*
exit /b %ERRORLEVEL%
