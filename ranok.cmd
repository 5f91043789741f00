@echo off
rem Runs RANOK. In a checkout it first builds the jar, if that is missing or older than the sources.
rem Names may hold brackets and ampersands, so they stand in quotes, and never inside a block.
setlocal DisableDelayedExpansion
set "RANOK_HOME=%~dp0"

set "JAVA="
if defined JAVA_HOME goto javahome
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA goto findjar
echo ranok: Java was not found; install a JDK, version 17 or newer, or set JAVA_HOME 1>&2
exit /b 1

:javahome
rem Quotes are often typed into the value. They can be no part of a name.
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto findjar
echo ranok: JAVA_HOME is "%JAVA_HOME%", but there is no bin\java.exe in it; set it to the folder of a JDK, or remove it 1>&2
exit /b 1

:findjar
set "FOLDER=%RANOK_HOME%"
if not exist "%RANOK_HOME%pom.xml" goto archive
set "BUILT=%RANOK_HOME%target\ranok.jar"
rem The engine of published sites takes long to build, so it waits until it is needed.
rem It is needed if the command is publish, with an output and no --help. SHIFT leaves the whole line as it is.
set "PROFILE="
:command
if "%~1"=="publish" goto option
if "%~1"=="--debug" goto skipone
if not "%~1"=="--lang" goto stale
shift /1
:skipone
shift /1
goto command

:option
shift /1
set "WORD=%~1"
if not defined WORD goto stale
if "%WORD:~0,2%"=="-o" set "PROFILE=-Psite"
if "%WORD%"=="--output" set "PROFILE=-Psite"
if not "%WORD%"=="-h" if not "%WORD%"=="--help" goto option
set "PROFILE="

:stale
if not exist "%BUILT%" goto build
if defined PROFILE findstr /m /c:"org/ranok/frontend/site/engine.js" "%BUILT%" >nul 2>&1 || goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:RANOK_HOME; $built = (Get-Item -LiteralPath $env:BUILT).LastWriteTime; $files = @(Get-Item pom.xml) + @(Get-ChildItem grammar, src\main, src\browser -Recurse) + @(Get-ChildItem scripts\lessons -Filter *.ranok); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto copy

:build
call :checkversion
if errorlevel 1 exit /b 1
set "MAVEN="
for %%M in (mvn.cmd) do set "MAVEN=%%~$PATH:M"
if not defined MAVEN goto nomaven
echo Building RANOK... 1>&2
pushd "%RANOK_HOME%"
call mvn --quiet --batch-mode -Dquick %PROFILE% -Dmaven.test.skip package <nul 1>&2
if errorlevel 1 goto failed
popd

:copy
rem A jar that is running cannot be replaced, so each build runs from a copy in a folder of its own.
set "COPY="
if exist "%RANOK_HOME%target\run\current" set /p COPY=<"%RANOK_HOME%target\run\current"
set "FOLDER=%RANOK_HOME%target\run\%COPY%\"
if not exist "%FOLDER%ranok.jar" goto newcopy
fc /b "%BUILT%" "%FOLDER%ranok.jar" >nul 2>&1
if not errorlevel 1 goto archive

:newcopy
rem The folder of a running process cannot be renamed, and so it stays.
for /d %%D in ("%RANOK_HOME%target\run\*") do ren "%%D" unused >nul 2>&1 && rd /s /q "%RANOK_HOME%target\run\unused"
set "COPY=%RANDOM%-%RANDOM%"
set "FOLDER=%RANOK_HOME%target\run\%COPY%\"
mkdir "%FOLDER%"
copy /y "%BUILT%" "%FOLDER%ranok.jar" >nul
>"%RANOK_HOME%target\run\current" echo %COPY%

:archive
if not exist "%FOLDER%ranok.jar" goto nojar
rem Java cannot be given letters that the ANSI code page lacks, and a short name has none.
for %%F in ("%FOLDER%.") do set "FOLDER=%%~sF\"

rem Java refuses to start with two garbage collectors.
set "OPTIONS=-XX:-UsePerfData -Xlog:disable"
set CHOSEN=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% x
set "CHOSEN=%CHOSEN:"=%"
if "%CHOSEN:GC =%"=="%CHOSEN%" set "OPTIONS=-XX:+UseSerialGC %OPTIONS%"

rem An archive of loaded classes shortens the start-up. It fits one Java and one jar, which its name
rem tells, so the version is asked only when they change.
for %%J in ("%JAVA%") do for %%F in ("%FOLDER%ranok.jar") do set "STAMP=%%~tJ %%~zJ %%~tF %%~zF"
set "STAMP=%STAMP:/=%"
set "STAMP=%STAMP::=%"
set "ARCHIVE=%FOLDER%ranok-%STAMP: =-%.jsa"
if exist "%ARCHIVE%" goto run
call :checkversion
if errorlevel 1 exit /b 1
del /f /q "%FOLDER%ranok-*.jsa" >nul 2>&1
set "DRAFT=%FOLDER%ranok-%RANDOM%.tmp"
copy /y nul "%DRAFT%" >nul 2>&1
if not exist "%DRAFT%" goto run
"%JAVA%" %OPTIONS% --enable-native-access=ALL-UNNAMED "-XX:ArchiveClassesAtExit=%DRAFT%" -cp "%FOLDER%ranok.jar" org.ranok.frontend.cli.CdsWarmup <nul >nul 2>&1
if not exist "%DRAFT%" copy /y nul "%DRAFT%" >nul 2>&1
move /y "%DRAFT%" "%ARCHIVE%" >nul 2>&1

:run
rem The environment keeps the letters that Java's own arguments lose.
set RANOK_COMMAND_LINE=%*
set "SHARE=-Xshare:auto"
if exist "%ARCHIVE%" for %%A in ("%ARCHIVE%") do if not "%%~zA"=="0" set "SHARE=-XX:SharedArchiveFile=%ARCHIVE%"
"%JAVA%" %OPTIONS% "%SHARE%" %JAVA_OPTS% -jar "%FOLDER%ranok.jar" %*
exit /b %errorlevel%

:checkversion
set "SAID=%TEMP%\ranok-java-%RANDOM%.txt"
set "VERSION="
"%JAVA%" -version <nul >"%SAID%" 2>&1
for /f "usebackq tokens=2,3" %%U in ("%SAID%") do if "%%U"=="version" set "VERSION=%%~V"
del "%SAID%" >nul 2>&1
if not defined VERSION exit /b 0
for /f "delims=.-+_" %%V in ("%VERSION%") do set "MAJOR=%%V"
if %MAJOR% GEQ 17 exit /b 0
echo ranok: "%JAVA%" is Java %VERSION%, but RANOK needs Java 17 or newer; install one, and set JAVA_HOME to its folder 1>&2
exit /b 1

:failed
popd
echo ranok: the build failed 1>&2
exit /b 1

:nojar
echo ranok: there is no ranok.jar in "%FOLDER%"; unpack the whole archive 1>&2
exit /b 1

:nomaven
echo ranok: Maven is needed to build RANOK, and mvn was not found 1>&2
exit /b 1
