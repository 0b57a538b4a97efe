/* The turns of phrase of German, French, Spanish, Italian, Dano-Norwegian and Japanese. */
#include "shorthand.h"

TEST(german_rooms_are_ways_on_and_off)
{
    assert_trace_in("de",
                    "[Ada und Dora.] | ada: Gleich. [Läuft geschwind ins Nebenzimmer.] | "
                    "dora: Gut.",
                    "+ada +dora -ada");
    assert_trace_in("de", "[Ada und Dora.] | ada: Nie! [Sie rennt aus der Stube.] | dora: Gut.",
                    "+ada +dora -ada");
    assert_trace_in("de", "[Ada.] | ada: Wer da? | [Benedict stolpert ins Zimmer.] | ben: Ich.",
                    "+ada +ben");
    assert_trace_in("de", "[Ada und Dora.] | ada: Ade. | [Ada und Dora verlassen den Saal.]",
                    "+ada +dora -ada -dora");
    assert_trace_in("de", "[Ada.] | ada: Wer da? | [Benedict betritt die Stube.] | ada: Du?",
                    "+ada +ben");
}

TEST(german_steps_on_the_stage_are_no_entrance_or_exit)
{
    assert_trace_in("de", "[Ada und Dora.] | ada: So. [Tritt zu Dora.]", "+ada +dora ~ada@dora");
    assert_trace_in("de", "[Ada und Dora.] | ada: So. [Entfernt sich vom Ofen.]", "+ada +dora");
    assert_trace_in("de", "[Ada und Benedict.] | ada: So. [Von ihm weggehend.]", "+ada +ben");
    assert_trace_in("de", "[Ada.] | ada: Hans! [Ruft hinaus.]", "+ada");
    assert_trace_in(
        "de", "[Ada.] | ada: Ade. [Macht Miene abzugehen.] [Im Begriffe hinaus zu gehen.]", "+ada");
    assert_trace_in("de", "[Ada.] | ada: Ade. [Geht weiter ins Zimmer.] [Pause, dann ab.]",
                    "+ada -ada");
}

TEST(german_demonstratives_mean_the_last_one_named)
{
    assert_trace_in("de", "[Ada und Dora.] | ada: Genug. [Nickt Dora zu, diese geht ab.]",
                    "+ada +dora -dora");
    assert_trace_in("de", "[Ada.] | ada: Endlich. [Zu Dora, die soeben eintritt.] Nun?",
                    "+ada +dora");
}

TEST(german_hands_and_glances_are_no_places)
{
    assert_trace_in(
        "de", "[Ada tritt auf, in der Linken einen Korb.] | ada: He! [Ruft nach hinten.]", "+ada");
    assert_trace_in("de", "[Ada kommt und setzt sich zur rechten Hand.] | ada: So.", "+ada ~ada:L");
}

TEST(german_of_other_periods)
{
    assert_trace_in("de", "[Ada kömmt.] | ada: Ade. [Sie gehet ab.]", "+ada -ada");
    assert_trace_in("de", "[Ada.] | ada: Ade. [Tritt ab.]", "+ada -ada");
    assert_trace_in("de", "[Ada.] | ada: Wer da? | ben: [innerhalb.] Ich.", "+ada");
    assert_trace_in("de", "[Ada tritt auf mit Trabanten.] | ada: Halt.", "+ada +trabanten");
    assert_trace_in("de", "[Ada durch die Mitte.] | ada: Ade. [Links ab.]", "+ada:UC -ada:R");
    assert_trace_in("de", "[Ada, von rechts.] | ada: Ade. [Ab durch die Mitte.]", "+ada:L -ada:UC");
}

TEST(french_sortir_and_entre_have_other_senses)
{
    assert_trace_in("fr", "[Ada entre.] | ada: Tiens. [Elle sort un billet de son sac.]", "+ada");
    assert_trace_in("fr",
                    "[Ada entre.] | "
                    "ada: Tiens. [Sortant sa montre.] [Elle sort de sa poche une clef.]",
                    "+ada");
    assert_trace_in("fr",
                    "[Ada et Benedict entrent.] | "
                    "ada: Non. [Benedict pose le vase entre elle et lui.]",
                    "+ada +ben");
    assert_trace_in("fr", "[Ada entre.] | ada: Chut. [Elle entre-bâille le volet.]", "+ada");
    assert_trace_in("fr",
                    "[Ada entre.] | ada: Adieu. [Elle fait semblant de sortir.] [Fausse sortie.]",
                    "+ada");
}

TEST(french_des_is_an_article)
{
    assert_trace_in("fr", "[Ada entre.] | ada: À moi ! | [Entrent des archers.] | ada: Enfin.",
                    "+ada +archers");
    assert_trace_in("fr", "[Ada et Dora entrent.] | ada: Écoute. [Elle s'approche de Dora.]",
                    "+ada +dora ~ada@dora");
}

TEST(french_people_are_shown_in)
{
    assert_trace_in("fr", "[Ada entre.] | ada: Par ici. [Elle fait entrer Benedict.] | ada: Voilà.",
                    "+ada +ben");
    assert_trace_in("fr", "[Ada entre.] | ada: Par ici. | [Ada introduit Dora.] | dora: Merci.",
                    "+ada +dora");
    assert_trace_in("fr", "[Ada entre.] | ada: Tiens ! [À Dora, qui vient d'entrer.] Toi ?",
                    "+ada +dora");
}

TEST(french_of_other_periods)
{
    assert_trace_in("fr", "[Ada paroît.] | ada: Adieu. [Elle disparoît.]", "+ada -ada");
    assert_trace_in("fr", "[Ada entre en scène.] | ada: Vite. [Elle passe dans sa chambre.]",
                    "+ada -ada");
    assert_trace_in("fr",
                    "[Ada entre.] | ada: Qui ? | ben: [derrière la porte.] Moi. | "
                    "dora: [sur le seuil.] Nous.",
                    "+ada +dora");
    assert_trace_in("fr", "[Ada entre du fond.] | ada: Bon. [Elle sort de droite, deuxième plan.]",
                    "+ada:UC -ada:L");
}

TEST(french_verbs_may_hold_their_place)
{
    assert_trace_in("fr", "[Ada entre.] | ada: Bon. [Elle remonte.] [Elle redescend à gauche.]",
                    "+ada ~ada:UC ~ada:DR");
    assert_trace_in(
        "fr", "[Ada entre.] | ada: Bon. [Elle remonte sa montre.] [Montrant la droite.]", "+ada");
}

TEST(french_nouns_tell_of_entrances_and_exits)
{
    assert_trace_in("fr",
                    "[Ada entre.] | ada: Bon. | [Entrée de Dora.] | ada: Toi. | [Sortie de Dora.]",
                    "+ada +dora -dora");
    assert_trace_in("fr", "[Ada entre.] | ada: Bon. [Elle surveille la sortie du jardin.]", "+ada");
}

TEST(a_phrase_goes_on_after_a_shorter_one_with_an_apostrophe)
{
    assert_trace_in("fr", "[Ada et Dora entrent.] | ada: Non. [Elle s'éloigne de Dora.]",
                    "+ada +dora");
}

TEST(spanish_of_the_modern_stage)
{
    assert_trace_in("es", "[Ada, por la derecha.] | ada: Adiós. [Hace mutis por el foro.]",
                    "+ada:L -ada:UC");
    assert_trace_in("es", "[Entra Ada.] | ada: ¿Quién? | ben: [Por el foro izquierda.] Yo.",
                    "+ada +ben:UR");
    assert_trace_in("es", "[Ada sale a escena.] | ada: Adiós. [Abandona el escenario.]",
                    "+ada -ada");
    assert_trace_in("es",
                    "[Entra Ada.] | ada: ¿Quién? | ben: [En off.] Yo. | "
                    "dora: [Desde la puerta.] Yo.",
                    "+ada +dora");
    assert_trace_in("es", "[Entra Ada.] | ada: Adiós. [Inicia el mutis.] [Medio mutis.]", "+ada");
    assert_trace_in("es", "[Llega Ada por la izquierda.] | ada: Adiós. [Se va por la derecha.]",
                    "+ada:R -ada:L");
}

TEST(spanish_entra_en_leaves_even_where_entra_comes_on)
{
    assert_trace_in("es",
                    "[Entra Ada.] | ada: Sí. | [Entra Dora.] | dora: No. | [Entra Cyrus.] | "
                    "cy: Ya. [Entra en la alcoba.]",
                    "+ada +dora +cy -cy");
}

TEST(spanish_idioms_move_nobody)
{
    assert_trace_in("es", "[Sale Ada.] | ada: Sí. | dora: [Fuera de sí.] No. | ben: [A voces.] No.",
                    "+ada +dora? +ben?");
    assert_trace_in("es", "[Sale Ada.] | ada: Sí. [Se va a sentar.] [Se va hacia la mesa.]",
                    "+ada");
    assert_trace_in("es", "[Sale Ada.] | ada: Sí. [Pasea de arriba abajo.]", "+ada");
    assert_trace_in("es",
                    "[Entra Ada.] | ada: Sí. [Irrumpe en llanto.] | "
                    "dora: [Mirando a lo lejos.] No.",
                    "+ada +dora?");
}

TEST(spanish_names_who_is_taken_off)
{
    assert_trace_in("es", "[Salen Ada y Dora.] | ada: Sí. | [Mutis de Dora.]", "+ada +dora -dora");
    assert_trace_in("es", "[Salen Ada y Dora.] | ada: Sí. | [Llévanse a Dora.]",
                    "+ada +dora -dora");
    assert_trace_in("es", "[Sale Ada.] | ada: Sí. [Mirando por la derecha.] [Sale a su encuentro.]",
                    "+ada");
}

TEST(a_sentence_after_an_exit_does_not_keep_its_subject_on)
{
    assert_trace_in("es", "[Entran Ada y Dora.] | ada: Sí. | [Dora sale. Pausa larga.] | ada: Ya.",
                    "+ada +dora -dora");
}

TEST(italian_of_goldoni)
{
    assert_trace_in("it",
                    "# SCENA I. Ada e Dora. | ada: Sì. | dora: No. | "
                    "# SCENA II. Benedict e dette. | ben: Servo. [(parte con Dora)] | ada: Bene.",
                    "+ada +dora +ben -ben -dora");
    assert_trace_in("it",
                    "[Ada e Dora.] | ada: Vado. [(entra in camera)] | "
                    "dora: Anch'io. [(in atto di partire)]",
                    "+ada +dora -ada");
    assert_trace_in("it", "[Ada e Dora.] | ada: Ecco. [(s'incammina)] | dora: Addio. [(via)]",
                    "+ada +dora -dora");
    assert_trace_in("it", "[Viene Ada insieme con Dora e lacchè.] | ada: Eccoci.",
                    "+ada +dora +lacche");
}

TEST(italian_of_the_modern_stage)
{
    assert_trace_in("it", "[Ada entra in scena da destra.] | ada: Addio. [Via per la comune.]",
                    "+ada:L -ada:UC");
    assert_trace_in("it",
                    "[Entra Ada.] | ada: Chi è? | ben: [Dietro le quinte.] Io. | "
                    "dora: [Sulla soglia.] Io.",
                    "+ada +dora");
    assert_trace_in("it",
                    "[Entra Ada.] | ada: Avanti. [Fa entrare Dora.] | ada: Addio. [Scappa via.]",
                    "+ada +dora -ada");
}

TEST(italian_via_and_parte_are_nouns_too)
{
    assert_trace_in("it",
                    "[Entra Ada.] | "
                    "ada: Ecco. [Sulla via, un lampione.] [Ripete la parte.] [Butta via il fiore.]",
                    "+ada");
    assert_trace_in("it", "[Entra Ada.] | ada: Sì. [Le scappa da ridere.] [Entra in collera.]",
                    "+ada");
}

TEST(danish_of_holberg)
{
    assert_trace_in("no", "[Ada. Dora.] | ada: Farvel. [Gaaer bort.] | dora: Vel. [Løber sin Vej.]",
                    "+ada +dora -ada -dora");
    assert_trace_in("no", "[Ada. Dora.] | ada: Farvel. [Hand gaaer ud.] | dora: Vel.",
                    "+ada +dora -ada");
    assert_trace_in("no", "# SCEN. 1. Ada. | ada: Ja. | # SCEN. 2. Dora allene. | dora: Nej.",
                    "+ada +dora -ada");
}

TEST(norwegian_of_today)
{
    assert_trace_in("no", "[Ada kjem inn frå høgre.] | ada: Ha det. [Ho går ut.]", "+ada:L -ada");
    assert_trace_in("no", "[Ada og Dora kommer inn.] | ada: Du. [Går bort til Dora.]",
                    "+ada +dora ~ada@dora");
    assert_trace_in("no",
                    "[Ada kommer inn.] | ada: Hvem? | ben: [Bak scenen.] Jeg. | "
                    "dora: [I døra.] Jeg.",
                    "+ada +dora");
    assert_trace_in("no",
                    "[Ada og Dora kommer inn.] | ada: Du. [Går hende imøde.] | "
                    "dora: Nei. [Løper vekk.]",
                    "+ada +dora -dora");
}

TEST(japanese_of_modern_scripts)
{
    assert_trace_in("ja", "[Ada、上手から入ってくる。] | ada: では。[下手に去る。]",
                    "+ada:L -ada:R");
    assert_trace_in("ja", "[AdaとDoraが下手より登場。] | ada: では。 | [二人、上手へ退場。]",
                    "+ada:R +dora:R -ada:L -dora:L");
    assert_trace_in("ja", "[Ada、姿を現す。] | ada: では。[部屋を出て行く。]", "+ada -ada");
    assert_trace_in("ja",
                    "[Ada、登場。] | ada: では。 | "
                    "[Ada、ゆっくりと立ち上がり、鞄を持って出ていく。]",
                    "+ada -ada");
    assert_trace_in("ja",
                    "[Ada、登場。] | ada: では。 | "
                    "[Ada退場。入れ違いにDoraが駆け込んでくる。] | dora: あら。",
                    "+ada -ada +dora");
    assert_trace_in("ja", "[Ada、登場。] | ada: では。[舞台中央へ移動する。] [前へ出る。]",
                    "+ada ~ada:C ~ada:DC");
    assert_trace_in("ja",
                    "[Ada、登場。] | ada: 誰。 | ben: [声] 僕だ。 | "
                    "dora: [舞台袖で] 私。",
                    "+ada");
    assert_trace_in("ja", "[Adaが中央に座っている。] | ada: では。[上手にはける。]",
                    "+ada:C -ada:L");
    assert_trace_in("ja",
                    "[Ada、登場。] | ada: 誰。 | [一人の警官が入ってくる。] | "
                    "ada: あら。",
                    "+ada +警官");
}

TEST(japanese_of_kabuki)
{
    assert_trace_in("ja",
                    "[ト花道よりAda出て来り、] | ada: さらば。 | "
                    "[トAda思入れあって奥へ入る。]",
                    "+ada:DC -ada:UC");
    assert_trace_in("ja",
                    "[ト下手よりAda、Dora出て、] | ada: さらば。 | "
                    "dora: さらば。 | [ト両人上手へはいる。]",
                    "+ada:R +dora:R -dora:L -ada:L");
    assert_trace_in("ja",
                    "[ト奥よりAda出る。] | ada: はて。[ト思い入れ。] | "
                    "ben: [ト奥にて、] 待て。",
                    "+ada:UC");
    assert_trace_in("ja", "[トAda、腰元を連れて出て来る。] | ada: さらば。 | [ト皆々下手へ入る。]",
                    "+ada +腰元 -ada:R -腰元:R");
}

TEST(japanese_marks_follow_the_name)
{
    assert_trace_in("ja",
                    "[Ada、Doraを連れて登場。] | ada: では。 | "
                    "[Ada、Doraに連れられて退場。]",
                    "+ada +dora -ada -dora");
    assert_trace_in("ja",
                    "[Ada、Dora、Benedict、登場。] | ada: では。 | "
                    "[Adaを残して一同退場。]",
                    "+ada +dora +ben -dora -ben");
    assert_trace_in("ja",
                    "[Ada、Dora、Benedict、登場。] | ada: では。 | "
                    "[Dora以外、全員退場。]",
                    "+ada +dora +ben -ada -ben");
    assert_trace_in("ja",
                    "[AdaとDora、登場。] | ada: では。 | "
                    "[Ada、Doraから鍵を受け取って退場。]",
                    "+ada +dora -ada");
    assert_trace_in("ja",
                    "[AdaとDora、登場。] | ada: ねえ。 | "
                    "[Ada、Doraのそばへ行く。]",
                    "+ada +dora ~ada@dora");
    assert_trace_in("ja",
                    "[AdaとDora、登場。] | ada: では。 | "
                    "[Ada、去る。Dora、後を追う。]",
                    "+ada +dora -ada -dora");
    assert_trace_in("ja",
                    "[AdaとDora、登場。] | ada: では。 | "
                    "[Ada、Doraを見て、去る。]",
                    "+ada +dora -ada");
}

TEST(japanese_verbs_that_move_nobody)
{
    assert_trace_in("ja",
                    "[Ada、登場。] | "
                    "ada: では。[出て行こうとする。] [去りかけて止まる。] [退場しない。]",
                    "+ada");
    assert_trace_in("ja",
                    "[Ada、登場。] | "
                    "ada: はい。[電話に出る。] [写真に見入る。] [涙が出る。]",
                    "+ada");
    assert_trace_in("ja", "[Ada、登場。] | ada: はい。[右手で顔を隠す。] [照明が消える。]", "+ada");
    assert_trace_in("ja",
                    "[Ada、登場。] | ada: はい。 | dora: [大声で] おい。 | "
                    "ben: [小声で] 何。",
                    "+ada +dora? +ben?");
}

TEST(japanese_verbs_have_no_number_and_places_come_first)
{
    assert_trace_in("ja",
                    "[Ada、登場。] | ada: では。 | "
                    "[上手より、Dora、Benedict登場。] | ada: あら。",
                    "+ada +dora:L +ben:L");
    assert_trace_in("ja", "[Ada、舞台下手前に立つ。] | ada: あ。[上手の方を見る。]", "+ada:DR");
    assert_trace_in("ja",
                    "[Ada、登場。] | ada: では。 | [奥からDoraの声。] | "
                    "dora: あら。",
                    "+ada");
}

TEST(japanese_punctuation_is_no_part_of_a_word)
{
    assert_trace_in("ja", "[AdaとDora、登場。] | ada: では。 | [Dora退場。Ada、泣く。]",
                    "+ada +dora -dora");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(german_rooms_are_ways_on_and_off),
        RUN(german_steps_on_the_stage_are_no_entrance_or_exit),
        RUN(german_demonstratives_mean_the_last_one_named),
        RUN(german_hands_and_glances_are_no_places),
        RUN(german_of_other_periods),
        RUN(french_sortir_and_entre_have_other_senses),
        RUN(french_des_is_an_article),
        RUN(french_people_are_shown_in),
        RUN(french_of_other_periods),
        RUN(french_verbs_may_hold_their_place),
        RUN(french_nouns_tell_of_entrances_and_exits),
        RUN(a_phrase_goes_on_after_a_shorter_one_with_an_apostrophe),
        RUN(spanish_of_the_modern_stage),
        RUN(spanish_entra_en_leaves_even_where_entra_comes_on),
        RUN(spanish_idioms_move_nobody),
        RUN(spanish_names_who_is_taken_off),
        RUN(a_sentence_after_an_exit_does_not_keep_its_subject_on),
        RUN(italian_of_goldoni),
        RUN(italian_of_the_modern_stage),
        RUN(italian_via_and_parte_are_nouns_too),
        RUN(danish_of_holberg),
        RUN(norwegian_of_today),
        RUN(japanese_of_modern_scripts),
        RUN(japanese_of_kabuki),
        RUN(japanese_marks_follow_the_name),
        RUN(japanese_verbs_that_move_nobody),
        RUN(japanese_verbs_have_no_number_and_places_come_first),
        RUN(japanese_punctuation_is_no_part_of_a_word),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
