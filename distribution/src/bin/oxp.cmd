@echo off
rem Runs oxp from an unpacked release.
setlocal
for %%h in ("%~dp0..") do set "OXP_HOME=%%~fh"

set "OXP_JAVA=%OXP_HOME%\runtime\bin\java.exe"
if not exist "%OXP_JAVA%" if defined JAVA_HOME set "OXP_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%OXP_JAVA%" for %%j in (java.exe) do set "OXP_JAVA=%%~$PATH:j"
if not defined OXP_JAVA goto no_java

rem The first run records the classes that a check loads, which halves the start of every later one.
if exist "%OXP_HOME%\lib\prepared" goto run
"%OXP_JAVA%" --list-modules 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 goto no_java
mkdir "%OXP_HOME%\lib\prepared" 2>nul
if errorlevel 1 goto run
"%OXP_JAVA%" "-XX:ArchiveClassesAtExit=%OXP_HOME%\lib\prepared\new.jsa" -XX:+UseSerialGC -jar "%OXP_HOME%\lib\oxp.jar" check --game none "%OXP_HOME%\examples" <nul >nul 2>&1
move /y "%OXP_HOME%\lib\prepared\new.jsa" "%OXP_HOME%\lib\prepared\oxp.jsa" >nul 2>&1

:run
set OXP_TIER=1
if "%~1"=="lsp" set OXP_TIER=4
"%OXP_JAVA%" "-XX:SharedArchiveFile=%OXP_HOME%\lib\prepared\oxp.jsa" -Xshare:auto -Xlog:disable -XX:TieredStopAtLevel=%OXP_TIER% -XX:+UseSerialGC %OXP_JAVA_OPTS% -jar "%OXP_HOME%\lib\oxp.jar" %*
exit /b %ERRORLEVEL%

:no_java
echo oxp: Java 17 or later was not found. Install it, or take the download that carries its own. 1>&2
exit /b 2
