@echo off
rem Runs oxp from an unpacked release.
setlocal DisableDelayedExpansion
for %%h in ("%~dp0..") do set "OXP_HOME=%%~fh"

set "OXP_JAVA=%OXP_HOME%\runtime\bin\java.exe"
if exist "%OXP_JAVA%" goto prepare
if defined JAVA_HOME set "OXP_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%OXP_JAVA%" for %%j in (java.exe) do set "OXP_JAVA=%%~$PATH:j"
if not defined OXP_JAVA goto no_java
rem Our own Java takes any letter in a path. For another, the folder's short name has none that it could lose.
for %%h in ("%OXP_HOME%") do set "OXP_HOME=%%~sh"

:prepare
rem A class-data archive halves the time of a start.
set "OXP_PREPARED=%OXP_HOME%\lib\prepared"
if exist "%OXP_PREPARED%\stamp" goto run
"%OXP_JAVA%" --dry-run -jar "%OXP_HOME%\lib\oxp.jar" <nul >nul 2>&1
if errorlevel 1 goto cannot_start
mkdir "%OXP_PREPARED%" 2>nul
if exist "%OXP_PREPARED%" "%OXP_JAVA%" -cp "%OXP_HOME%\lib\oxp.jar" dev.oxp.cli.ClassArchive "%OXP_PREPARED%" <nul 1>&2

:run
set OXP_TIER=1
if "%~1"=="lsp" set OXP_TIER=4
rem Java loses the letters of an argument that are outside the system's code page, but not those of a variable.
set OXP_COMMAND_LINE=%*
"%OXP_JAVA%" "-XX:SharedArchiveFile=%OXP_PREPARED%\oxp.jsa" "-Doxp.prepared=%OXP_PREPARED%" -Xshare:auto -Xlog:disable -XX:TieredStopAtLevel=%OXP_TIER% -XX:+UseSerialGC -XX:NewRatio=5 -Doxp.arguments=environment %OXP_JAVA_OPTS% -jar "%OXP_HOME%\lib\oxp.jar"
exit /b %ERRORLEVEL%

:no_java
echo oxp: Java 17 or later was not found. Install it, or take the download that carries its own. 1>&2
exit /b 2

:cannot_start
rem Either this Java is too old for the jar, or it cannot open it.
"%OXP_JAVA%" --list-modules 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 goto no_java
echo oxp: Java cannot open lib\oxp.jar. Unpack the whole archive, into a folder whose path has only English letters, or take the download that carries its own Java. 1>&2
exit /b 2
