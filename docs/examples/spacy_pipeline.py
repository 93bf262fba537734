"""A spaCy `Language` of your own making: rte run --parser spacy_pipeline.py:build:en_core_web_sm"""

import spacy


def build(model):
    nlp = spacy.load(model, exclude=["ner"])
    nlp.tokenizer.add_special_case("e-mail", [{"ORTH": "e-mail"}])
    return nlp
