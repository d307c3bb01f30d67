@echo off
rem Runs limitset from the folder above this one. JAVA_HOME chooses the JDK, and JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java's own warnings would go to standard output, among the results.
set "LOGGING=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr"
rem A run lasts seconds, so only the hottest code is worth optimising, and that without deep inlining.
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:MaxInlineLevel=4 -XX:FreqInlineSize=80 -XX:InlineSmallCode=500"
set "TUNING=%TUNING% -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=2000"
set "TUNING=%TUNING% -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=600000"
"%JAVA%" %LOGGING% %TUNING% %JAVA_OPTS% "-Dlimitset.plugins=%~dp0..\plugins" -cp "%~dp0..\lib\*" org.limitset.cli.Main %*
exit /b %ERRORLEVEL%
