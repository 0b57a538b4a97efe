/* The set that the words of a setting describe. Sides are given here as the words have them. */
#include "furnished.h"

TEST(a_place_follows_its_piece)
{
    assert_set(
        "en",
        "A kitchen; door, L. 2 E.; fire-place, R.; table and two chairs, L. C.; window in flat, C.",
        "door L, fireplace R, table LC, chair LC, chair LC, window UC");
    assert_set("en", "Small round table, R., with lamp; couch, handsomely covered, up L.",
               "table R, seat UL");
    assert_set("en", "Door in flat, R. C.; practicable window, L. C. in flat; staircase, L. U. E.",
               "door URC, window ULC, stairs UL");
    assert_set("en", "A room. Door R. window L. sofa C.", "door R, window L, seat C");
    assert_set("en", "An attic—a bed, R.—table, chair, L.—door in flat",
               "bed R, table L, chair L, door UC");
    assert_set("en", "A lodging. Fireplace, L. 2 E., with fire burning. Piano against the wall, R.",
               "fireplace L, piano R");
    assert_set("en", "A chamber. A table R. H., on which is a writing desk. Sofa L. H.",
               "table R, seat L");
}

TEST(a_place_leads_its_pieces)
{
    assert_set("en",
               "A study. On the left, a desk and a sofa. On the right, near the window, a piano.",
               "table L, seat L, window R, piano R");
    assert_set("en",
               "A hall. At the back, folding doors; to the right, a fireplace; down left, a bench.",
               "door UC, fireplace R, seat DL");
    assert_set("en", "A parlour. R., a window; L., a door; C., a table.",
               "window R, door L, table C");
    assert_set("en",
               "A cabin. In the left wall a door, and further down a window. Opposite, a stove.",
               "door L, window DL, fireplace R");
}

TEST(several_are_placed_at_once)
{
    assert_set("en", "A saloon. Doors C., R., and L.; tables R. and L.",
               "door UC, door R, door L, table R, table L");
    assert_set("en", "A saloon. Doors, R. 1 E., R. 3 E., L. 1 E., and C.",
               "door DR, door UR, door DL, door UC");
    assert_set("en", "An inn. Two doors, R. 2 E. and L. 2 E. Windows on each side.",
               "door R, door L, window R, window L");
    assert_set("en", "An inn. Centre doors; side doors; a sofa.", "door UC, door R, door L, seat");
    assert_set("en",
               "A shop. Three doors: one at the back, one on the left, and another on the right.",
               "door UC, door L, door R");
    assert_set("en", "A shop. Doors, L. 2 and 3 E.", "door L, door UL");
    assert_set("en", "A villa. C. doors; R. and L. doors. Two windows, L.",
               "door UC, door R, door L, window L, window L");
}

TEST(a_piece_is_placed_by_another)
{
    assert_set("en", "A den. A window, R.; beside it a desk.", "window R, table R");
    assert_set("en", "A den. Table, C.; chairs R. and L. of table.", "table C, chair RC, chair LC");
    assert_set("en", "A den. Doors R. and L. in flat. Between the doors a piano.",
               "door UR, door UL, piano UC");
    assert_set("en", "A den. At the back, between the windows, a door.",
               "window UC, window UC, door UC");
    assert_set("en", "A den. Fireplace, L.; a sofa near the fire.", "fireplace L, seat L");
}

TEST(what_is_not_a_piece_or_has_no_place)
{
    assert_set("en", "A wood. Temple, L.; a rock, R.", "");
    assert_set("en", "A loft. A table in the corner. A bed against the wall.", "table, bed");
    assert_set("en", "A hall. A door opening on the staircase, L.", "door L");
    assert_set("en", "A room. A table. Enter Ada, R.", "table");
    assert_set("en", "A cell. A bed, R. No windows.", "bed R");
    assert_set("fr", "Un jardin. Au fond, trois marches. À gauche, des bancs.",
               "stairs UC, seat L, seat L");
    assert_set("en", "A room. A sofa; a portrait, L.", "seat");
    assert_set("fr", "Un salon. Côté cour, une porte. Un lit côté jardin.", "door L, bed R");
    assert_set("en", "A den. A door, opposite prompt. A bed, prompt side.", "door R, bed L");
}

TEST(acting_editions_and_prose)
{
    assert_set("en",
               "Scene I.—A Drawing-room. Large folding doors at back, opening to a garden; doors "
               "R. H. and L. H. 2 E.; chimney-piece, R. H., with glass over it; a piano, L. H.",
               "door UC, door R, door L, fireplace R, piano L");
    assert_set("en",
               "Scene.—A cottage. Door in flat, L.; latticed window, R. F.; fire-place with fire, "
               "R. 2 E.; a rustic table near it.",
               "door UL, window UR, fireplace R, table R");
    assert_set("en",
               "A garden. Wall across the back, with gate, C.; house, with door and window, R.; "
               "garden seat, L.",
               "door UC, door R, window R, seat L");
    assert_set("en",
               "A room. Door of entrance, C.; a door, R. 2 E., leading to bedroom; another, L. 2 "
               "E., leading to kitchen.",
               "door UC, door R, door L");
    assert_set("en", "A room. On the R. a fire-place, on the L. a window, and at the back a door.",
               "fireplace R, window L, door UC");
    assert_set("en", "A room. R. 1 E., a door. L. 2 E., a window. C., a table.",
               "door DR, window L, table C");
    assert_set("en", "A room. Table, with cover, books, &amp;c., R. C. Sofa, L. Chairs, &amp;c.",
               "table RC, seat L, chair");
    assert_set("en", "A room; a door in the R. flat; a bed, with curtains, in a recess, L.",
               "door UR, bed L");
    assert_set("en", "A room. French windows, C., open to the lawn. Door, R.; ditto, L.",
               "door UC, door R, door L");
}

TEST(a_number_or_a_pronoun_names_more_of_the_last_piece)
{
    assert_set("en", "A den. Two doors, R.; one, L.", "door R, door R, door L");
    assert_set("fr", "Un salon. À gauche, une table. Une autre à droite.", "table L, table R");
    assert_set("fr", "Un salon. Porte au fond ; deux autres, à droite et à gauche.",
               "door UC, door R, door L");
    assert_set("fr", "Un salon. Porte à gauche ; idem à droite.", "door L, door R");
    assert_set("de", "Stube. Rechts eine Tür, links desgleichen.", "door R, door L");
    assert_set("es", "Sala. Dos puertas a la izquierda y una a la derecha.",
               "door L, door L, door R");
    assert_set("sv", "Ett rum. En dörr i fonden, en till venster.", "door UC, door L");
    assert_set("ru", "Зала. Две двери: прямо — в сад; налево от актеров — в кухню.",
               "door UC, door L");
}

TEST(a_pronoun_may_only_tell_more_of_pieces_that_are_there)
{
    assert_set("fr", "Un salon. Portes latérales ; celle de droite conduit à la cuisine.",
               "door R, door L");
    assert_set("fr", "Un salon. Deux portes, celle du fond fermée, celle de gauche ouverte.",
               "door UC, door L");
}

TEST(a_list_of_places_is_shared_out)
{
    assert_set("en", "A den. Two windows in flat, R. and L.", "window UR, window UL");
    assert_set("en", "A den. Tables and chairs, R. and L.", "table R, table L, chair R, chair L");
    assert_set("fr", "Un salon. À gauche, premier et troisième plans, portes.", "door DL, door UL");
    assert_set("de", "Saal. Rechts, links und hinten je eine Tür.", "door R, door L, door UC");
    assert_set("ru", "Зала. Направо и налево по двери.", "door R, door L");
}

TEST(a_piece_is_with_or_opposite_another)
{
    assert_set("en", "A lane. Set house, L., with practicable door.", "door L");
    assert_set("en", "A lane. A house in flat, door practicable.", "door UC");
    assert_set("en", "A den. A door on the right. Opposite the door, a window.",
               "door R, window L");
    assert_set("de", "Saal. Rechts eine Tür. Der Tür gegenüber ein Fenster.", "door R, window L");
    assert_set("ru", "Зала. Направо дверь; напротив двери окно.", "door R, window L");
    assert_set("ru", "Зала. Направо окно; напротив дверь.", "window R, door L");
    assert_set("fr", "Un salon. À gauche, une cheminée. Devant, un canapé.", "fireplace L, seat L");
}

TEST(german)
{
    assert_set("de",
               "Zimmer mit einer Mittelthür und zwei Seitenthüren. Rechts ein Fenster, links ein "
               "Schreibtisch.",
               "door UC, door R, door L, window R, table L");
    assert_set("de", "Salon mit Mittel- und Seitentüren. Vorn rechts ein Tisch mit Stühlen.",
               "door UC, door R, door L, table DR, chair DR, chair DR");
    assert_set("de",
               "Bauernstube. Im Hintergrunde die Eingangstür, links davon ein Kachelofen mit "
               "Ofenbank. Rechts zwei Fenster, davor ein Tisch.",
               "door UC, fireplace ULC, seat ULC, window R, window R, table R");
    assert_set(
        "de",
        "Wohnzimmer. Rechts und links Türen. An der linken Wand ein Sofa, gegenüber ein Klavier.",
        "door R, door L, seat L, piano R");
    assert_set("de", "Ein Saal. Eine Tür im Hintergrund, eine zweite rechts. Links ein Kamin.",
               "door UC, door R, fireplace L");
    assert_set(
        "de",
        "Kammer. Links in der Ecke steht ein Bett, in der Mitte des Zimmers ein runder Tisch.",
        "bed UL, table C");
    assert_set("de", "Ein Zimmer mit drei Türen, eine in der Mitte, eine rechts, eine links.",
               "door UC, door R, door L");
    assert_set("de", "Gaststube. Der Eingang ist in der Mitte. Zu beiden Seiten Tische und Bänke.",
               "door UC, table R, table L, seat R, seat L");
    assert_set("de",
               "Salon. Die Tür rechts führt in das Schlafzimmer, die Tür links in die Küche. Ein "
               "Sofa steht vorne links.",
               "door R, door L, seat DL");
    assert_set("de",
               "Garten. Rechts das Wohnhaus, zu dessen Tür eine Treppe führt. Links unter einer "
               "Linde eine Bank.",
               "door R, stairs R, seat L");
    assert_set(
        "de",
        "Boudoir. Links ein Fenster, rechts eine Thür, im Hintergrunde der allgemeine Eingang.",
        "window L, door R, door UC");
    assert_set(
        "de",
        "Stube. Rechts vorne ein Fenster, weiter hinten eine Tür. Links vorne ebenfalls eine Tür.",
        "window DR, door UR, door DL");
}

TEST(german_in_longer_sentences)
{
    assert_set("de",
               "Elegantes Zimmer. Mittelthür. Seitenthüren rechts und links. Im Vordergrunde links "
               "ein Sopha, rechts ein Schreibtisch.",
               "door UC, door R, door L, seat DL, table DR");
    assert_set("de", "Zimmer. Eine Mittel- und eine Seitentür links.", "door UC, door L");
    assert_set("de",
               "Stube. An der Hinterwand rechts eine Tür, links ein Fenster. In der rechten "
               "Seitenwand eine Tür zur Küche.",
               "door UR, window UL, door R");
    assert_set("de",
               "Stube. Links vom Zuschauer ein Tisch, auf welchem Bücher liegen, daneben ein "
               "Sessel; rechts, nahe dem Fenster, ein Nähtischchen.",
               "table L, chair L, window R, table R");
    assert_set("de", "Saal. Im Hintergrunde eine Flügelthür, zu beiden Seiten derselben Fenster.",
               "door UC, window URC, window ULC");
    assert_set("de", "Zimmer. Rechts zwei Türen, links eine Tür und ein Fenster.",
               "door R, door R, door L, window L");
    assert_set("de", "Ein Zimmer mit Mittelthüre und einer Seitenthüre rechts, links ein Fenster.",
               "door UC, door R, window L");
}

TEST(french)
{
    assert_set("fr",
               "Un salon. Porte au fond, portes latérales. À droite, une cheminée ; à gauche, un "
               "canapé et un guéridon.",
               "door UC, door R, door L, fireplace R, seat L, table L");
    assert_set("fr", "Un salon. Trois portes au fond. Une fenêtre à gauche, au deuxième plan.",
               "door UC, door UC, door UC, window L");
    assert_set("fr", "Une chambre. Portes au fond, à droite et à gauche. Au milieu, une table.",
               "door UC, door R, door L, table C");
    assert_set("fr",
               "Une mansarde. À gauche, au premier plan, un lit ; au deuxième plan, une porte. À "
               "droite, une croisée ; près de la croisée, une table.",
               "bed DL, door L, window R, table R");
    assert_set("fr",
               "Un cabinet. Porte au fond ; deux portes latérales ; un bureau à droite ; à gauche "
               "une cheminée avec pendule.",
               "door UC, door R, door L, table R, fireplace L");
    assert_set("fr", "Un salon. Une porte à droite, une autre à gauche. Piano au fond, à droite.",
               "door R, door L, piano UR");
    assert_set(
        "fr",
        "Un salon. Au premier plan, à droite, une porte ; au deuxième plan, à gauche, une fenêtre.",
        "door DR, window L");
    assert_set("fr",
               "Un salon. Au fond, une cheminée ; de chaque côté de la cheminée, une fenêtre. À "
               "droite et à gauche, portes.",
               "fireplace UC, window URC, window ULC, door R, door L");
    assert_set("fr",
               "Le théâtre représente un jardin. À gauche, un pavillon avec porte et fenêtre ; à "
               "droite, un banc de pierre.",
               "door L, window L, seat R");
    assert_set("fr",
               "Une salle. Deux portes, l'une au fond, l'autre à gauche. Sur le devant, à droite, "
               "une table.",
               "door UC, door L, table DR");
    assert_set("fr", "Un salon. Porte au fond, à droite une cheminée, à gauche un piano.",
               "door UC, fireplace R, piano L");
    assert_set("fr", "Une chambre. Elle porte une lettre. Il lit.", "");
    assert_set(
        "fr",
        "Salon. Fenêtre à droite, premier plan. Porte à gauche, deuxième plan. Table au milieu.",
        "window DR, door L, table C");
}

TEST(french_in_longer_sentences)
{
    assert_set(
        "fr",
        "Un salon. Porte principale au fond. À droite, premier plan, une porte ; deuxième plan, "
        "une cheminée. À gauche, premier plan, une fenêtre ; troisième plan, une porte.",
        "door UC, door DR, fireplace R, window DL, door UL");
    assert_set(
        "fr",
        "Une salle à manger. Deux portes à droite, une à gauche. Au fond, un buffet et un poêle.",
        "door R, door R, door L, fireplace UC");
    assert_set("fr",
               "Un salon. À gauche, une table ; à droite, une autre table. Au fond, porte à deux "
               "battants donnant sur un escalier.",
               "table L, table R, door UC");
    assert_set(
        "fr",
        "Un salon ; trois portes, une au fond et deux latérales ; à droite de l'acteur, une table.",
        "door UC, door R, door L, table R");
    assert_set("fr",
               "Un salon. À droite, au fond, une porte. À gauche, un canapé, devant lequel est une "
               "petite table.",
               "door UR, seat L, table L");
    assert_set(
        "fr", "Un salon. Une cheminée à gauche ; en face, un piano. La porte d'entrée est au fond.",
        "fireplace L, piano R, door UC");
    assert_set("fr", "Un salon. Porte de fond, porte à droite et fenêtre à gauche.",
               "door UC, door R, window L");
    assert_set("fr", "Un salon. Porte au fond et à droite.", "door UC, door R");
}

TEST(russian)
{
    assert_set("ru",
               "Гостиная. Прямо дверь в переднюю, направо окно, налево диван и перед ним стол.",
               "door UC, window R, seat L, table L");
    assert_set(
        "ru", "Комната. Две двери: одна в глубине, другая налево. У окна, справа, письменный стол.",
        "door UC, door L, window R, table R");
    assert_set("ru", "Изба. В левом углу печь. На правой стороне два окна, под окнами лавка.",
               "fireplace UL, window R, window R, seat R");
    assert_set("ru", "Зала. В глубине и по бокам двери. Посередине стол.",
               "door UC, door R, door L, table C");
    assert_set("ru", "Кабинет. Направо дверь в спальню, налево — в столовую.", "door R, door L");
    assert_set(
        "ru",
        "Комната; в задней стене входная дверь; с левой стороны от зрителей камин, с правой рояль.",
        "door UC, fireplace L, piano R");
    assert_set("ru", "Комната с тремя дверями. Налево стоит кровать.", "door, door, door, bed L");
    assert_set("ru", "Гостиная. Дверь направо, дверь налево и дверь посредине.",
               "door R, door L, door UC");
}

TEST(russian_in_longer_sentences)
{
    assert_set("ru",
               "Комната. На первом плане, справа, диван, слева стол. В глубине направо дверь.",
               "seat DR, table DL, door UR");
    assert_set("ru",
               "Комната. Прямо против зрителей дверь, по сторонам ее окна. Направо от входа печь.",
               "door UC, window URC, window ULC, fireplace URC");
    assert_set("ru",
               "Комната. У правой стены диван, у левой — фортепьяно; на середине круглый стол.",
               "seat R, piano L, table C");
    assert_set("ru", "Комната. Две боковые двери и одна средняя.", "door R, door L, door UC");
}

TEST(swedish)
{
    assert_set("sv",
               "Ett förmak. Dörrar i fonden och till höger. Till venster ett fönster, framför "
               "detta ett sybord.",
               "door UC, door R, window L, table L");
    assert_set("sv",
               "En stuga. Till höger spisen, till vänster en säng. Dörr i fonden, fönster på båda "
               "sidor om dörren.",
               "fireplace R, bed L, door UC, window URC, window ULC");
    assert_set("sv", "Salong. Fond- och sidodörrar. En soffa till höger i förgrunden.",
               "door UC, door R, door L, seat DR");
}

TEST(norwegian)
{
    assert_set("no",
               "En stue. På væggen til højre to døre; mellem dem en ovn. Foran til venstre en sofa "
               "med bord.",
               "door R, door R, fireplace R, seat DL, table DL");
    assert_set("no",
               "Et kontor. Indgangsdør i baggrunden. Til venstre et vindu, og ved dette en pult.",
               "door UC, window L, table L");
}

TEST(spanish)
{
    assert_set("es",
               "Sala. Puerta al foro y laterales. A la derecha, en primer término, un balcón. En "
               "el centro, una mesa.",
               "door UC, door R, door L, window DR, table C");
    assert_set(
        "es",
        "Gabinete. A la izquierda dos puertas; a la derecha, chimenea, y junto a ella un sofá.",
        "door L, door L, fireplace R, seat R");
}

TEST(italian)
{
    assert_set("it",
               "Salotto. La comune in fondo. A destra una finestra, a sinistra un caminetto. Nel "
               "mezzo un tavolino.",
               "door UC, window R, fireplace L, table C");
}

TEST(dutch)
{
    assert_set("nl",
               "Een kamer. Op de achtergrond een deur, links een raam, rechts een kachel met een "
               "bank ervoor.",
               "door UC, window L, fireplace R, seat R");
}

TEST(latin)
{
    assert_set("la", "Atrium. A dextra ianua, in medio mensa.", "door R, table C");
}

TEST(japanese)
{
    assert_set("ja", "書斎。正面に窓。右手に扉、左手に机。", "window UC, door R, table L");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(a_place_follows_its_piece),
        RUN(a_place_leads_its_pieces),
        RUN(several_are_placed_at_once),
        RUN(a_piece_is_placed_by_another),
        RUN(what_is_not_a_piece_or_has_no_place),
        RUN(acting_editions_and_prose),
        RUN(a_number_or_a_pronoun_names_more_of_the_last_piece),
        RUN(a_pronoun_may_only_tell_more_of_pieces_that_are_there),
        RUN(a_list_of_places_is_shared_out),
        RUN(a_piece_is_with_or_opposite_another),
        RUN(german),
        RUN(german_in_longer_sentences),
        RUN(french),
        RUN(french_in_longer_sentences),
        RUN(russian),
        RUN(russian_in_longer_sentences),
        RUN(swedish),
        RUN(norwegian),
        RUN(spanish),
        RUN(italian),
        RUN(dutch),
        RUN(latin),
        RUN(japanese),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
