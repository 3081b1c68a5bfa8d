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
rem Conduit writes UTF-8, so the console reads it until the run ends. Without nul, chcp would swallow standard input.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp 2^>nul ^<nul') do set "CODE_PAGE=%%P"
if defined CODE_PAGE chcp 65001 >nul <nul
set "MAIN=io.conduitflow.cli/io.conduitflow.cli.Main"
"%JAVA%" -XX:-UsePerfData -Dfile.encoding=UTF-8 --add-modules=ALL-DEFAULT,io.conduitflow.web %CONDUIT_JAVA_OPTS% --module-path "%CONDUIT_HOME%\lib" --module %MAIN% %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% >nul <nul
if not "%STATUS%"=="1" exit /b %STATUS%

rem Java also exits with 1 if it cannot start, which must not pass for "no answer".
"%JAVA%" -XX:-UsePerfData %CONDUIT_JAVA_OPTS% --dry-run --module-path "%CONDUIT_HOME%\lib" --module %MAIN% >nul 2>nul <nul && exit /b 1
echo conduit: Java could not start; its reason is above. It must be Java 17 or later. Check CONDUIT_JAVA_OPTS. 1>&2
exit /b 126
