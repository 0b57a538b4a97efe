/* The part that each mention plays in its clause. */
#include "reading/sentence.h"

static bool has_object_mark(const struct reader *reader, int index)
{
    return word_is_joined(reader, index + 1) && word_means(reader, index + 1, MEANS(OBJECT_MARK));
}

static enum role role_by_mark(const struct reader *reader, const struct phrase *phrase, int mark)
{
    if (word_means(reader, mark, MEANS(EXCEPT)))
        return ROLE_EXCEPTED;
    if (word_means(reader, mark, MEANS(WITH)) || word_means(reader, phrase->verb, MEANS(LEAD)))
        return ROLE_COMPANION;
    return ROLE_GOAL;
}

/* What the word before a mention, or the mark after it, makes of it. */
static enum role role_of(const struct clause_draft *draft, const struct phrase *phrase, int index)
{
    const struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[index];
    int unknown = 0;

    if (word->is_owner)
        return ROLE_BYSTANDER;
    if (has_object_mark(reader, index))
        return role_by_mark(reader, phrase, index + 1);
    for (int i = index - 1; i >= phrase->first; i--) {
        const struct word *before = &reader->words.items[i];
        const bool is_particle =
            (before->meanings & MEANS_A_PARTICLE) && word_means(reader, i - 1, MEANS_A_VERB);
        if (before->meanings & MEANS(OBJECT_MARK))
            return ROLE_SUBJECT;
        if ((before->meanings & (MEANS(WITH) | MEANS(LEAD))) && !(before->meanings & MEANS(THEN)))
            return ROLE_COMPANION;
        if (before->meanings & MEANS(EXCEPT))
            return ROLE_EXCEPTED;
        if ((before->meanings & MEANS_A_PREPOSITION) && !is_particle) {
            if (unknown)
                return word->is_oblique ? ROLE_BYSTANDER : ROLE_LOOSE;
            return before->meanings & (MEANS(TO) | MEANS(TOWARD)) ? ROLE_GOAL : ROLE_BYSTANDER;
        }
        if ((before->meanings & MEANS(FOLLOW)) ||
            ((before->meanings & MEANS(WHILE)) && !phrase_is_subordinate(reader, phrase)))
            return ROLE_BYSTANDER;
        if (i == phrase->verb && !draft->has_subject && phrase->action != ACTION_NONE)
            return word->is_oblique ? ROLE_BYSTANDER : ROLE_SUBJECT;
        if (i == phrase->verb || before->is_mention)
            return word->is_oblique ? ROLE_BYSTANDER : ROLE_LOOSE;
        unknown += (word_is_unknown(before) && !word_is_forename(reader, i)) ||
                   (before->meanings & MEANS(MANNER));
    }
    if (draft->ends_in_name && !unknown && draft->list_role != ROLE_SUBJECT &&
        !(draft->is_verb_first && draft->list_role >= ROLE_GOAL && !word->is_oblique))
        return draft->list_role;
    if (word->is_oblique)
        return word_means(reader, phrase->verb, MEANS(LEAD)) ? ROLE_COMPANION : ROLE_BYSTANDER;
    return unknown && index > phrase->verb ? ROLE_LOOSE : ROLE_SUBJECT;
}

void roles_take_mention(struct clause_draft *draft, const struct phrase *phrase, int index)
{
    struct reader *reader = draft->reader;
    struct mention mention = reader->words.items[index].mention;

    mention.role = role_of(draft, phrase, index);
    mention.is_body =
        word_means(reader, index - 1, MEANS(BODY)) ||
        word_means(reader, index + 1 + word_means(reader, index + 1, MEANS(OWNER_MARK)),
                   MEANS(BODY));
    mention.is_owner = reader->words.items[index].is_owner;
    if (mention.referent == REFERENT_THING && (mention.role != ROLE_SUBJECT || draft->has_subject))
        return;
    mention.is_apposition = draft->ends_in_name && !word_means(reader, phrase->first, MEANS(AND)) &&
                            index == phrase->lead && !has_object_mark(reader, index) &&
                            mention.is_apposition;
    if (mention_takes_part(&mention) && draft->has_subject && draft->place_count &&
        (mention.role == ROLE_SUBJECT || draft->placed))
        routes_hand_out(draft);
    if (mention.role == ROLE_SUBJECT && !draft->has_subject)
        draft->is_verb_first = draft->has_verb && (phrase->verb == NONE || index > phrase->verb);
    draft->has_subject |= mention.role == ROLE_SUBJECT;
    draft->list_role = mention.role;
    add_mention(reader, mention);
}
