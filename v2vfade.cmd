@echo off
rem Starts v2vfade from any folder on Windows. In a checkout it first builds the tool, if that is missing.
rem JAVA_HOME picks the JDK, and JAVA_OPTS goes to the JVM.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jar=%~dp0lib\v2vfade.jar"
if not exist "%~dp0pom.xml" goto run
set "jar=%~dp0cli\target\lib\v2vfade.jar"
if exist "%jar%" goto run
echo Building v2vfade; this happens once. 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true -pl cli -am package 1>&2
if not errorlevel 1 goto run
echo error: the build failed; it needs JDK 17 or later and Maven 3.8 or later 1>&2
exit /b 1

:run
"%java%" -XX:Tier4BackEdgeThreshold=2000000 -XX:InlineSmallCode=1000 %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
