#!/usr/bin/env python3
"""Prints lexicon.txt, given the folder of WordNet 3.0 (Debian's wordnet-base).

    tagger/src/build/lexicon.py /usr/share/wordnet > tagger/src/main/resources/io/pullmark/grammar/lexicon.txt

A line is a word, its classes and its irregular verb forms. The classes are n, v, a (adjective) and
r (adverb), with the most frequent in capitals. Every verb is listed. Other words are listed if
WordNet has counted a use of them, or if they could be taken for a form of a verb.
"""
import collections
import pathlib
import re
import sys

folder = pathlib.Path(sys.argv[1])
classes = collections.defaultdict(str)
for letter, name in zip("nvar", ["noun", "verb", "adj", "adv"]):
    # The data files keep capitals, so names can be left out.
    words = set()
    for line in (folder / f"data.{name}").read_text().splitlines():
        if not line.startswith(" "):
            fields = line.split()
            words.update(w.split("(")[0] for w in fields[4 : 4 + 2 * int(fields[3], 16) : 2])
    for word in words:
        if re.fullmatch("[a-z]{2,}", word):
            classes[word] += letter

counts = collections.defaultdict(collections.Counter)
for line in (folder / "cntlist.rev").read_text().splitlines():
    key, _, count = line.split()
    word, sense = key.split("%")
    counts[word]["nvara"[int(sense[0]) - 1]] += int(count)

irregular = collections.defaultdict(list)
for line in (folder / "verb.exc").read_text().splitlines():
    form, base = line.split()[:2]
    if form.isalpha() and form != base:
        irregular[base].append(form)
forms = {form for some in irregular.values() for form in some}


def may_be_inflected(word):
    stem = re.sub("(s|ed|ing)$", "", word)
    return word in forms or any("v" in classes.get(s, "") for s in (stem, stem + "e"))


for word, letters in sorted(classes.items()):
    if word in counts or may_be_inflected(word):
        usual = max(letters, key=lambda letter: counts[word][letter])
        print(word, letters.replace(usual, usual.upper()), *irregular[word])
