/* Any bytes are either refused with a message, or make a lexicon that can read a play. */
#include "lexicon/lexicon.h"
#include "fuzz.h"
#include "reading/reading.h"
#include "staging/staging.h"
#include "tei/tei.h"

static const char short_play[] =
    "<div><head>Scene 1. The same, Ada.</head><stage>Enter Ada and two Ladies, L. 2 E.</stage>"
    "<sp><speaker>Ada</speaker><p>Go. <stage>She crosses to Ben's wife, who dies.</stage></p></sp>"
    "<sp><speaker>Ben (within)</speaker><p>Ja.</p></sp><stage>Ben tritt auf; Adas Vater ab.</stage>"
    "<stage>Входит Ада. Elle sort à gauche. 花子、下手より登場。Exeunt all but Ben.</stage></div>";

static void stage_with(const struct lexicon *lexicon, struct error *error)
{
    struct buffer bytes = {0};

    buffer_add_string(&bytes, short_play);
    struct play *play = tei_load("play.xml", &bytes, 0, error);
    fuzz_report(buffer_string(&error->message));
    staging_free(staging_new(inference_new(&play->arena, reading_new(play, lexicon)),
                             (struct staging_options){.performance = AS_WRITTEN}));
    play_free(play);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct arena arena = {0};
    struct lexicon lexicon = {0};
    struct error error = {0};

    if (lexicon_parse(&arena, &lexicon, "a.lexicon", (const char *)data, size, &error))
        stage_with(&lexicon, &error);
    else
        fuzz_report(error_is_set(&error) ? "" : "a refusal says why");
    error_free(&error);
    arena_free(&arena);
    return 0;
}
