@echo off
rem Builds RIS Designer if its sources have changed, then runs it with the given arguments. It needs no Bash.
setlocal
set "RIS_HOME=%~dp0"
set "RIS_JAR=%RIS_HOME%target\ris-designer.jar"
set "RIS_STAMP=%RIS_HOME%target\launcher.stamp"
set "RIS_JAVA=java"
if defined JAVA_HOME set "RIS_JAVA=%JAVA_HOME%\bin\java"

"%RIS_JAVA%" -version >nul 2>&1
if errorlevel 1 goto no_java
if not exist "%RIS_JAR%" goto build
if not exist "%RIS_STAMP%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:RIS_STAMP).LastWriteTime; $sources = 'pom.xml', 'src\main', 'assets', 'sample-scenarios', 'studies' | ForEach-Object { Get-Item -LiteralPath ($env:RIS_HOME + $_) }; $sources += $sources | Where-Object PSIsContainer | Get-ChildItem -Recurse; if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 goto no_maven
echo Building RIS Designer... 1>&2
pushd "%RIS_HOME%"
call mvn -q -B -Dmaven.test.skip=true package <nul 1>&2
set "RIS_STATUS=%ERRORLEVEL%"
popd
if not "%RIS_STATUS%"=="0" exit /b 1
echo built>"%RIS_STAMP%"

:run
"%RIS_JAVA%" --add-modules jdk.incubator.vector -Dsun.misc.unsafe.memory.access=allow -jar "%RIS_JAR%" %*
exit /b %ERRORLEVEL%

:no_java
echo error: Java was not found. Install JDK 17, 21 or 25, or set JAVA_HOME. 1>&2
exit /b 1

:no_maven
echo error: RIS Designer must be built first, and Maven was not found. Install Maven 3.8 or later. 1>&2
exit /b 1
