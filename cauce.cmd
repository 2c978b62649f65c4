@echo off
rem Runs Cauce from this checkout, and builds it first if anything has changed.
setlocal
set "ROOT=%~dp0."
call "%ROOT%\installer\src\main\dist\lib\find-java.cmd"
if errorlevel 1 exit /b 2

"%JAVA%" -XX:TieredStopAtLevel=1 -cp "%ROOT%\installer\target\cauce-installer.jar" org.cauce.internal.installer.Freshness "%ROOT%" >nul 2>nul
if not errorlevel 1 goto run

echo cauce: compilando / building... 1>&2
pushd "%ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true clean package 1>&2
set "BUILD=%ERRORLEVEL%"
popd
if not "%BUILD%"=="0" exit /b 2

:run
call "%ROOT%\installer\target\cauce\cauce.cmd" %*
exit /b %ERRORLEVEL%
