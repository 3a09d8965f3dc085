#!/usr/bin/python3
"""Brings resources/translations up to date with the sources. With --check, it only says what is amiss there."""
import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
# Comments, characters and includes are matched only to be passed over.
TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|R"\(.*?\)"|'(?:\\.|[^'\\\n])'|#include[^\n]*"""
                   r"""|(?P<text>(?:"(?:\\.|[^"\\\n])*"\s*)+)""", re.S)
MARKED = re.compile(r"\b(say|translatable)\(\s*$")
PLACEHOLDER = re.compile(r"%[1-9]")
# All literals of these files are shown.
QUALITIES, FUNCTIONS = "changes.cpp", "function.cpp"


def literals(source):
    """Each string literal with the code before it."""
    for token in TOKEN.finditer(source):
        if token["text"]:
            text = "".join(re.findall(r'"((?:\\.|[^"\\\n])*)"', token["text"]))
            yield re.sub(r"\\(.)", lambda escape: escape[1].replace("n", "\n"), text), source[max(token.start() - 40, 0):token.start()]


def is_prose(text):
    """Keys are in lower case and have no spaces."""
    return text in ("addresses", "bytes") or bool(re.search("[a-z]", text) and (" " in text or text[0].isupper()))


def catalogue_texts():
    """What lupdate cannot see: the layers below the window have no Qt, and describe settings and problems in tables."""
    for path in sorted([*ROOT.glob("src/**/*.[ch]*"), *ROOT.glob("ui/**/*.[ch]*")]):
        source = path.read_text(encoding="utf-8")
        has_problems = path.name == "problem_catalogue.cpp"
        has_settings = "setting_builders.h" in source or path.name == "setting_builders.h"
        for text, code in literals(source):
            if path.name == QUALITIES or (has_problems and re.search(r"ProblemId::\w+,\s*$", code)):
                yield text.replace("-", " ")
            elif MARKED.search(code) or path.name == FUNCTIONS or ((has_problems or has_settings) and is_prose(text)):
                yield text


def profile_texts():
    for path in sorted(ROOT.glob("src/files/library/profiles/*.csv")):
        yield from re.findall(r"(?m)^# (?:kind|note): *(.+?)\s*$", path.read_text(encoding="utf-8"))


def window_texts(lupdate):
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found.ts"
        subprocess.run([lupdate, "-silent", "-locations", "none", ROOT / "ui", "-ts", found], check=True)
        return [message.findtext("source") for message in ElementTree.parse(found).iter("message")]


def translations_in(path):
    return {message.findtext("source"): message.findtext("translation")
            for message in ElementTree.parse(path).iter("message")}


def write(path, texts, translations):
    document = ElementTree.Element("TS", version="2.1", language=path.stem.removeprefix("coilbox_"))
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = "Coilbox"
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        translated = translations.get(text)
        ElementTree.SubElement(message, "translation", {} if translated else {"type": "unfinished"}).text = translated
        message.tail = "\n"
    path.write_text('<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
                    "<!-- Model-translated and unreviewed. scripts/translations.py keeps the list of texts. -->\n"
                    + ElementTree.tostring(document, encoding="unicode") + "\n", encoding="utf-8")


def faults(texts, translations):
    for text in texts:
        if not translations.get(text):
            yield f"not translated: {text!r}"
        elif set(PLACEHOLDER.findall(text)) != set(PLACEHOLDER.findall(translations[text])):
            yield f"other placeholders than in {text!r}"
    for text in sorted(translations.keys() - set(texts)):
        yield f"no longer used: {text!r}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("--lupdate", default="/usr/lib/qt6/bin/lupdate")
    options = parser.parse_args()
    texts = [text for text in dict.fromkeys([*window_texts(options.lupdate), *catalogue_texts(), *profile_texts()])
             if re.search("[A-Za-z]", text)]
    found = []
    for path in sorted(ROOT.glob("resources/translations/*.ts")):
        if not options.check:
            write(path, texts, translations_in(path))
        found += [f"{path.name}: {fault}" for fault in faults(texts, translations_in(path))]
    print("\n".join(found) or f"All {len(texts)} texts are translated.")
    return 1 if found and options.check else 0


if __name__ == "__main__":
    sys.exit(main())
