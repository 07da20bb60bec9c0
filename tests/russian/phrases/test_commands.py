def test_agree(cli):
    assert cli("ru", "agree", "5", "белый медведь", "Case=Dat").out == "5 белым медведям\n"
    assert cli("ru", "agree", "--", "-1,5", "градус").out == "-1,5 градуса\n"
    assert cli("ru", "agree", "пять", "год").status == 2


def test_a_label_of_a_whole_column_is_left_out(cli):
    _, out, err = cli("ru", "paradigm", "Иванов")
    assert "Dat Иванову Ивановой Ивановым" in " ".join(out.split())
    assert "--all" in err


def test_accusatives_are_told_apart(cli):
    out = cli("ru", "paradigm", "новый").out
    assert "новый (inan)" in out
    assert "нового (anim)" in out


def test_a_known_form_chooses_the_paradigm(cli):
    assert "листьями" in cli("ru", "paradigm", "новый лист", "--form", "новые листья").out


def test_a_preposition_with_one_case_needs_no_features(cli):
    assert cli("ru", "inflect", "он", "директор", "--preposition", "к").out == "к нему\nк директору\n"


def test_a_particle_stays_on_the_command_line_too(cli):
    assert cli("ru", "inflect", "дом-то", "Dat").out == "дому-то\n"
    assert cli("ru", "inflect", "дом-то", "--preposition", "к").out == "к дому-то\n"
