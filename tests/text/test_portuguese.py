import pytest

from benchmarks.papers import TEXTS
from tests.helpers import prosody, words


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Custa 3,50 €.", "custa três euros e cinquenta cêntimos"),
        ("2.º andar", "segundo andar"),
        ("1ª vez", "primeira vez"),
        ("12/03/2020", "doze de março de dois mil e vinte"),
        ("14h30", "catorze horas e trinta"),
        ("78%", "setenta e oito por cento"),
        ("16", "dezasseis"),
        ("2 casas", "duas casas"),
        ("200 dias", "duzentos dias"),
        ("1 000 000 €", "um milhão de euros"),
        ("€2 milhões", "dois milhões de euros"),
        ("1.600 km", "mil e seiscentos quilómetros"),
        ("O Sr. Silva chegou.", "o senhor silva chegou"),
        ("D. João II", "dom joão segundo"),
        ("século XX", "século vinte"),
        ("a EDP", "a é dê pê"),
        ("a NATO", "a nato"),
    ],
)
def test_numbers_and_abbreviations_are_spoken_in_full_with_no_break_inside(text, expected):
    found = prosody(text, lang="pt").words
    assert " ".join(word.spoken for word in found) == expected
    assert not any(word.phrase_onset for word in found[1:])


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Deu-lhe", "Xx"),
        ("guarda-chuva", "XxXx"),
        ("Dir-lhe-ei", "XxX"),
        ("Aprendeu-a", "xxXx"),
        ("dão-no-lo", "Xxx"),
        ("médico", "Xxx"),
        ("país", "xX"),
        ("para", "xx"),
        ("às", "x"),
    ],
)
def test_stress_is_on_the_host_and_never_on_a_clitic(word, expected):
    (found,) = words(word, "pt")
    assert "".join("X" if syllable.stressed else "x" for syllable in found.syllables) == expected


def test_a_contraction_has_the_class_of_its_first_part():
    found = words("Ele tem falado dos livros que se vendem na loja e tem tempo", "pt")
    assert [
        word.word_class[:4] for word in found
    ] == "pron auxi cont prep cont pron pron cont prep cont conj cont cont".split()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Já comeste?", "yes_no_question"),
        ("«Já comeste?»", "yes_no_question"),
        ("Já comeste?!", "yes_no_question"),
        ("Já comeste ? Sim.", "yes_no_question"),
        ("Moras aqui?", "yes_no_question"),
        ("Sabes onde moro?", "yes_no_question"),
        ("Quando chegares, ligas-me?", "yes_no_question"),
        ("Onde moras?", "wh_question"),
        ("Moras onde?", "wh_question"),
        ("De onde é que vens?", "wh_question"),
        ("Como estás, Ana?", "wh_question"),
        ("Fecha a porta, por favor.", "imperative"),
        ("Conhece a situação na pele.", "statement"),
        ("Que lindo dia!", "exclamation"),
    ],
)
def test_sentence_types_are_told_apart(text, expected):
    assert {word.sentence_type for word in words(text, "pt") if word.sentence == 0} == {expected}


def test_text_b_is_three_imperative_clauses_and_three_questions():
    types = [word.sentence_type for word in words(TEXTS["pt"]["B"], "pt") if word.clause_onset]
    assert types == ["imperative"] * 3 + ["wh_question"] * 3
