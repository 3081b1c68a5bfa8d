@echo off
rem Starts Conduit. Reads JAVA_HOME, CONDUIT_JAVA_OPTS and CONDUIT_PLUGINS.
setlocal
for %%H in ("%~dp0..") do set "CONDUIT_HOME=%%~fH"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%CONDUIT_HOME%\runtime" set "JAVA=%CONDUIT_HOME%\runtime\bin\java.exe"
if exist "%JAVA%" goto found
if not defined JAVA_HOME where /q java.exe && goto found
echo conduit: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 127

:found
if not exist "%CONDUIT_HOME%\plugins\*.jar" goto run
if defined CONDUIT_PLUGINS set "CONDUIT_PLUGINS=%CONDUIT_HOME%\plugins;%CONDUIT_PLUGINS%"
if not defined CONDUIT_PLUGINS set "CONDUIT_PLUGINS=%CONDUIT_HOME%\plugins"

:run
"%JAVA%" -XX:-UsePerfData -Dfile.encoding=UTF-8 --add-modules=ALL-DEFAULT %CONDUIT_JAVA_OPTS% --module-path "%CONDUIT_HOME%\lib" --module io.conduitflow.cli/io.conduitflow.cli.Main %*
exit /b %ERRORLEVEL%
