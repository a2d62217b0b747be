@echo off
rem Starts Surd. JAVA_HOME chooses the Java, and SURD_OPTS passes options to it.
setlocal
set "SURD_HOME=%~dp0.."
set "SURD_JAVA=java"
if defined JAVA_HOME set "SURD_JAVA=%JAVA_HOME%\bin\java"
"%SURD_JAVA%" "@%SURD_HOME%\lib\jvm.options" %SURD_OPTS% "-Dsurd.home=%SURD_HOME%" -p "%SURD_HOME%\lib" -m dev.surd.shell/dev.surd.shell.Main %*
exit /b %ERRORLEVEL%
