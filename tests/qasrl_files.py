"""Small files in the layout of the QA-SRL Gold Standard."""

import csv
import io

SLOTS = ("wh", "aux", "subj", "verb_prefix", "verb", "obj", "prep", "obj2")


def qasrl_files(sentences):
    """The text of a .gold.csv and a .full.csv file, from {tokens: [(verb, "wh|aux|subj|…", answer)]}."""
    gold, full = [], []
    for number, (tokens, questions) in enumerate(sentences.items()):
        full.append({"qasrl_id": f"s{number}", "tokens": tokens, "sentence": tokens})
        for verb, question, answer in questions:
            slots = dict(zip(SLOTS, question.split("|"), strict=True))
            start = len(tokens[: tokens.index(answer)].split())
            gold.append(
                slots
                | {
                    "qasrl_id": f"s{number}",
                    "verb_idx": tokens.split().index(verb),
                    "verb": verb,
                    "question": f"{' '.join(filter(None, slots.values())).capitalize()}?",
                    "answer_range": f"{start}:{start + len(answer.split())}",
                    "is_passive": slots["aux"] in ("is", "was") and not slots["verb"].endswith("ing"),
                    "is_negated": "n't" in slots["aux"],
                }
            )
    return _csv(gold), _csv(full)


def _csv(rows):
    stream = io.StringIO()
    writer = csv.DictWriter(stream, rows[0])
    writer.writeheader()
    writer.writerows(rows)
    return stream.getvalue()
