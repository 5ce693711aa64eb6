@echo off
rem Starts the built product: the IDE with no arguments, and otherwise the command line.
setlocal
set "PRODUCT=%~dp0"
set "PRODUCT=%PRODUCT:~0,-1%"
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
for %%J in ("%PRODUCT%\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~J"
set "SETTINGS=%APPDATA%\Trophos"
set "CONFIGURATION=%PRODUCT%\configuration"
2>nul (>>"%CONFIGURATION%\.writable" call ) || set "CONFIGURATION=%SETTINGS%\installation\configuration"
set COMMON=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Djava.awt.headless=true -Dfile.encoding=UTF-8 "-Dtrophos.launcher=%~f0" "-Dtrophos.settings=%SETTINGS%" "-Dtrophos.configuration=%CONFIGURATION%" %TROPHOS_JAVA_OPTIONS%
if "%~1"=="" goto ide

rem Each run has a folder of its own for Equinox, so any number can go on at once.
:claim
set "AREA=%TEMP%\trophos-%RANDOM%%RANDOM%"
if exist "%AREA%" goto claim
mkdir "%AREA%" || exit /b 1
copy "%PRODUCT%\headless\config.ini" "%AREA%" >nul
"%BIN%java" -XX:+UseParallelGC -XX:-UsePerfData %COMMON% -jar "%LAUNCHER%" -configuration "%AREA%" %*
set STATUS=%ERRORLEVEL%
rmdir /s /q "%AREA%"
exit /b %STATUS%

:ide
set "WORKSPACE=%USERPROFILE%\Trophos"
if exist "%SETTINGS%\workspace" set /p WORKSPACE=<"%SETTINGS%\workspace"
if defined TROPHOS_WORKSPACE set "WORKSPACE=%TROPHOS_WORKSPACE%"
set "MEMORY="
if exist "%SETTINGS%\memory" set /p MEMORY=<"%SETTINGS%\memory"
if defined MEMORY set "MEMORY=-Xmx%MEMORY%g"
start "" "%BIN%javaw" %MEMORY% %COMMON% -jar "%LAUNCHER%" -configuration "%CONFIGURATION%" -name Trophos -data "%WORKSPACE%"
