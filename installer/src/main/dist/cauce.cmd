@echo off
rem Runs the Cauce that is in this folder.
setlocal DisableDelayedExpansion
call "%~dp0lib\find-java.cmd"
if errorlevel 1 exit /b 2
rem java.exe loses the letters of an argument that are outside the system's code page; the environment keeps them.
set CAUCE_ARGUMENTS=%*
"%JAVA%" "@%~dp0lib\java-options.txt" "-XX:SharedArchiveFile=%~dp0cauce.jsa" -jar "%~dp0lib\cauce-app.jar"
exit /b %ERRORLEVEL%
