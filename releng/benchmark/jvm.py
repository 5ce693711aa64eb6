"""Starts a timing class in a JVM like the command line's, to be fed a line at a time."""

import os
import subprocess
import sys
from pathlib import Path


def command(name: str, *arguments: str) -> list[str]:
    java = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
    return [java, "-XX:+UseParallelGC", "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
            "-cp", sys.argv[2], f"org.trophos.benchmark.{name}", *arguments]


class Jvm:
    def __init__(self, name: str, *arguments: str) -> None:
        self.process = subprocess.Popen(command(name, *arguments), stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parent)

    def ask(self, *words: object) -> str:
        assert self.process.stdin and self.process.stdout
        print(*words, file=self.process.stdin, flush=True)
        return self.process.stdout.readline()
