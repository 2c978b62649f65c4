@echo off
rem Sets JAVA to a java.exe of version 17 or later, or says where to get one and fails.
set "JAVA="
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java.exe"
if exist "%~dp0..\..\runtime\bin\java.exe" if not defined JAVA set "JAVA=%~dp0..\..\runtime\bin\java.exe"
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
for %%j in (java.exe) do call :try "%%~$PATH:j"
for %%m in ("Eclipse Adoptium" Java Microsoft Zulu) do call :made_by %%m
if defined JAVA exit /b 0
echo cauce: se necesita Java 17 o posterior. Puede descargarlo de https://adoptium.net/es 1>&2
echo cauce: Java 17 or later is needed. You can get it from https://adoptium.net 1>&2
exit /b 2

:made_by
if defined JAVA exit /b 0
if not exist "%ProgramFiles%\%~1" exit /b 0
pushd "%ProgramFiles%\%~1"
for /d %%j in (*) do call :try "%CD%\%%j\bin\java.exe"
popd
exit /b 0

:try
if defined JAVA exit /b 0
if "%~1"=="" exit /b 0
if not exist "%~1" exit /b 0
set "FEATURE=0"
set "ANSWER=none 0"
set "SCRATCH=%TEMP%\cauce-java-%RANDOM%%TIME:~-2%.txt"
rem This option starts no virtual machine. Java 8 does not know it, and prints nothing here.
"%~1" --full-version >"%SCRATCH%" 2>nul
set /p ANSWER=<"%SCRATCH%"
del "%SCRATCH%"
for /f "tokens=2 delims=.+- " %%v in ("%ANSWER%") do set "FEATURE=%%v"
if %FEATURE% GEQ 17 set "JAVA=%~1"
exit /b 0
