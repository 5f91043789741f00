@echo off
rem Runs RANOK. In a checkout it first builds the jar, if that is missing or older than the sources.
setlocal
set "RANOK_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto nojava) else (where /q java || goto nojava)

set "JAR=%RANOK_HOME%ranok.jar"
if not exist "%RANOK_HOME%pom.xml" goto run
set "JAR=%RANOK_HOME%target\ranok.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:RANOK_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $files = @(Get-Item pom.xml) + @(Get-ChildItem grammar, src\main -Recurse) + @(Get-ChildItem scripts -Recurse -Filter *.ranok); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where /q mvn || goto nomaven
echo Building RANOK... 1>&2
pushd "%RANOK_HOME%"
call mvn --quiet --batch-mode -Dquick -Dmaven.test.skip package <nul 1>&2
if errorlevel 1 (popd & exit /b 1)
popd

:run
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%

:nojava
echo ranok: Java was not found; install a JDK, version 17 or newer, or set JAVA_HOME 1>&2
exit /b 1

:nomaven
echo ranok: Maven is needed to build RANOK, and mvn was not found 1>&2
exit /b 1
