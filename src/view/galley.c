#include "view/galley.h"

#include <string.h>

#include "staging/cue.h"

/* As printed, without the stop after it. Where nothing is printed, the cast list's names. */
static const char *speaker_name(const struct galley *galley)
{
    const struct play *play = galley->view->play;
    const struct speech *speech = &play->speeches.items[galley->beat->speech];
    const size_t length = strlen(speech->label);
    struct buffer name = {0};

    if (length)
        buffer_add(&name, speech->label,
                   length - (strchr(".:,", speech->label[length - 1]) != NULL));
    else
        speech_describe_speakers(&name, play, speech);
    return buffer_into_arena(&name, galley->sheet.arena);
}

struct passage *galley_open_paragraph(struct galley *galley, int indent, int hang)
{
    const struct indexes who = play_speakers(galley->view->play, galley->beat);
    const struct pen pen =
        PEN(who.count ? galley->view->colours[who.items[0]] : COLOUR_PLAIN, STYLE_BOLD);
    const char *speaker = galley->owes_speaker ? speaker_name(galley) : NULL;

    galley->owes_speaker = false;
    if (speaker && *speaker && text_width(speaker) >= indent) {
        sheet_add(&galley->sheet, 0, speaker, pen);
        speaker = NULL;
    }
    struct passage *paragraph = sheet_open(&galley->sheet, indent, hang);
    paragraph->lead = speaker;
    paragraph->lead_pen = pen;
    return paragraph;
}
