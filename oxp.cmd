@echo off
rem Runs the oxp command from a checkout, building it first if the sources have changed.
setlocal DisableDelayedExpansion
set "OXP_ROOT=%~dp0"
set "OXP_OUT=%~dp0target\launcher"

set "OXP_JAVA="
if defined JAVA_HOME set "OXP_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "OXP_JAVA=%%~$PATH:j"
if not defined OXP_JAVA goto no_java
if not exist "%OXP_JAVA%" goto bad_java_home

rem The sources have changed if the list of their names, sizes and times has.
if not exist "%OXP_OUT%" mkdir "%OXP_OUT%"
set "OXP_LIST=%OXP_OUT%\sources-%RANDOM%.txt"
pushd "%OXP_ROOT%"
call :list_sources >"%OXP_LIST%"
popd
if not exist "%OXP_OUT%\oxp.jar" goto build
fc /b "%OXP_LIST%" "%OXP_OUT%\sources.txt" >nul 2>&1
if errorlevel 1 goto build
del "%OXP_LIST%"

:run
rem A folder's short name has no letter that Java could lose.
for %%o in ("%OXP_OUT%") do set "OXP_OUT=%%~so"
rem A class-data archive halves the time of a start.
set "OXP_PREPARED=%OXP_OUT%\prepared"
if not exist "%OXP_PREPARED%" mkdir "%OXP_PREPARED%"
if not exist "%OXP_PREPARED%\stamp" "%OXP_JAVA%" -cp "%OXP_OUT%\oxp.jar" dev.oxp.cli.ClassArchive "%OXP_PREPARED%" <nul 1>&2
set OXP_TIER=1
if "%~1"=="lsp" set OXP_TIER=4
rem Java loses the letters of an argument that are outside the system's code page, but not those of a variable.
set OXP_COMMAND_LINE=%*
"%OXP_JAVA%" "-XX:SharedArchiveFile=%OXP_PREPARED%\oxp.jsa" "-Doxp.prepared=%OXP_PREPARED%" -Xshare:auto -Xlog:disable -XX:TieredStopAtLevel=%OXP_TIER% -XX:+UseSerialGC -XX:NewRatio=5 -Doxp.arguments=environment %OXP_JAVA_OPTS% -jar "%OXP_OUT%\oxp.jar"
exit /b %ERRORLEVEL%

:build
rem This fails unless Java has a compiler for version 17.
"%OXP_JAVA%" -m jdk.compiler/com.sun.tools.javac.Main --release 17 --version >nul 2>&1
if errorlevel 1 goto old_java
set "OXP_MAVEN="
for %%m in (mvn.cmd) do set "OXP_MAVEN=%%~$PATH:m"
if not defined OXP_MAVEN goto no_maven
echo oxp: building, on first use or after a change; this can take a few minutes... 1>&2
pushd "%OXP_ROOT%"
call "%OXP_MAVEN%" -B -Dquick package <nul >"%OXP_OUT%\build.log" 2>&1
set "OXP_STATUS=%ERRORLEVEL%"
popd
if not "%OXP_STATUS%"=="0" goto build_failed
copy /y "%OXP_ROOT%cli\target\quick\oxp.jar" "%OXP_OUT%\oxp.jar" >nul
if errorlevel 1 goto jar_in_use
if exist "%OXP_OUT%\prepared\stamp" del "%OXP_OUT%\prepared\stamp"
move /y "%OXP_LIST%" "%OXP_OUT%\sources.txt" >nul
goto run

:list_sources
for %%f in (pom.xml) do echo %%~tf %%~zf %%~nxf
for /d %%d in (*) do if exist "%%d\src\main" call :list_module "%%d"
exit /b 0

:list_module
for %%f in ("%~1\pom.xml") do echo %%~tf %%~zf %%~nxf
pushd "%~1\src\main"
for /r %%f in (*) do echo %%~tf %%~zf %%~nxf
popd
exit /b 0

:no_java
echo oxp: Java was not found. Install a JDK, version 17 or later, and put it on PATH or in JAVA_HOME. 1>&2
exit /b 2

:bad_java_home
echo oxp: JAVA_HOME is set, but there is no Java there. Correct it or remove it. 1>&2
exit /b 2

:old_java
echo oxp: This Java is too old, or has no compiler. Install a JDK, version 17 or later. 1>&2
goto failed

:no_maven
echo oxp: Maven was not found, and oxp must be built first. Install Maven 3.8 or later, and put mvn on PATH. 1>&2
goto failed

:build_failed
echo oxp: The build failed. The full log is "%OXP_OUT%\build.log" 1>&2
goto failed

:jar_in_use
echo oxp: The new build cannot replace the old one while that is running. Close other uses of oxp. 1>&2

:failed
del "%OXP_LIST%"
exit /b 2
