@echo off
rem Runs timbercheck. It needs Java 17 or later, on the PATH or in JAVA_HOME.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0java-options" %TIMBERCHECK_JAVA_OPTS% -jar "%~dp0..\timbercheck.jar" %*
exit /b %ERRORLEVEL%
