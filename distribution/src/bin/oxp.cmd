@echo off
rem Runs oxp from an unpacked release.
setlocal
for %%h in ("%~dp0..") do set "OXP_HOME=%%~fh"

set "OXP_JAVA=%OXP_HOME%\runtime\bin\java.exe"
if not exist "%OXP_JAVA%" if defined JAVA_HOME set "OXP_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%OXP_JAVA%" for %%j in (java.exe) do set "OXP_JAVA=%%~$PATH:j"
if not defined OXP_JAVA goto no_java

rem A class-data archive halves the time of a start.
set "OXP_PREPARED=%OXP_HOME%\lib\prepared"
if exist "%OXP_PREPARED%\stamp" goto run
"%OXP_JAVA%" --list-modules 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 goto no_java
mkdir "%OXP_PREPARED%" 2>nul
if exist "%OXP_PREPARED%" "%OXP_JAVA%" -cp "%OXP_HOME%\lib\oxp.jar" dev.oxp.cli.ClassArchive "%OXP_PREPARED%" <nul 1>&2

:run
set OXP_TIER=1
if "%~1"=="lsp" set OXP_TIER=4
"%OXP_JAVA%" "-XX:SharedArchiveFile=%OXP_PREPARED%\oxp.jsa" "-Doxp.prepared=%OXP_PREPARED%" -Xshare:auto -Xlog:disable -XX:TieredStopAtLevel=%OXP_TIER% -XX:+UseSerialGC -XX:NewRatio=5 %OXP_JAVA_OPTS% -jar "%OXP_HOME%\lib\oxp.jar" %*
exit /b %ERRORLEVEL%

:no_java
echo oxp: Java 17 or later was not found. Install it, or take the download that carries its own. 1>&2
exit /b 2
