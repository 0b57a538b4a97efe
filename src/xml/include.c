#include "xml/include.h"

#include <libxml/parser.h>
#include <libxml/uri.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/text.h"
#include "xml/xpointer.h"

enum { LONGEST_PATH = 4096 };

/* With links followed; NULL when there is no such file. */
static const char *real_path(struct arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = arena_string(arena, real);

    free(real);
    return copy;
}

static bool is_in_folder(struct arena *arena, const char *real, const char *play_path)
{
    const char *folder = real_path(arena, file_directory(arena, play_path));
    struct stat status;

    return folder && text_starts_with(real, folder) &&
           (real[strlen(folder)] == '/' || !folder[1]) && stat(real, &status) == 0 &&
           S_ISREG(status.st_mode);
}

static const char *path_of(struct arena *arena, const char *href, const char *base)
{
    char *unescaped = xmlURIUnescapeString(href, 0, NULL);
    const char *name = unescaped ? unescaped : href;
    const char *slash = strrchr(base, '/');
    const int folder = slash && *name != '/' ? (int)(slash + 1 - base) : 0;
    const char *path = arena_printf(arena, "%.*s%s", folder, base, name);

    xmlFree(unescaped);
    return path;
}

/* The path that an href in this element starts from. A base that is no path counts for nothing. */
static const char *base_in(struct arena *arena, const struct node *node, const char *outer)
{
    const char *base = node_attribute(node, "xml:base");

    if (!base || base[strcspn(base, ":/")] == ':' || strlen(outer) + strlen(base) > LONGEST_PATH)
        return outer;
    /* Some editions give every line a base, and have no use for it. */
    return node->tag == TAG_INCLUDE || node_contains(node, TAG_INCLUDE)
               ? path_of(arena, base, outer)
               : outer;
}

/* The base around an element somewhere under `node`. */
static const char *base_around(struct arena *arena, const struct node *node,
                               const struct node *wanted, const char *outer)
{
    const uint32_t start = wanted->element.span.start;

    FOR_CHILDREN (child, node)
        if (child != wanted && child->element.span.start < start && child->element.span.end > start)
            return base_around(arena, child, wanted, base_in(arena, child, outer));
    return outer;
}

static bool refuse(struct parse_job *job, const struct node *include, const char *why)
{
    const struct span *span = &include->element.span;
    const char *href = node_attribute(include, "href");

    return error_set(job->error, job->play->sources.items[span->source].path, span->line,
                     "cannot include \"%s\": %s", href ? href : "", why);
}

static bool is_text(const struct node *include)
{
    return text_equal(node_attribute(include, "parse"), "text");
}

/* A copy, as the includes in it are yet to be resolved, and it may be wanted again. */
static struct node *copy_of(struct parse_job *job, const struct node *node)
{
    struct node *copy = arena_copy(job->arena, node, sizeof(*node));
    struct node **link = &copy->children;

    job->elements++;
    FOR_CHILDREN (child, node) {
        *link = copy_of(job, child);
        link = &(*link)->next;
    }
    return copy;
}

/* Puts in the include what its @xpointer picks from a file, and sets `base` to that around it. */
static bool graft_part(struct parse_job *job, struct node *include, const struct node *top,
                       const char **base)
{
    const struct node *part = xpointer_find(job->arena, top, node_attribute(include, "xpointer"));

    if (!part)
        return node_child(include, "fallback") ||
               refuse(job, include,
                      "its xpointer finds no element there; give an id, or element(/1/2)");
    *base =
        base_around(job->arena, top, part, job->play->sources.items[top->element.span.source].path);
    include->text = NULL;
    include->children = copy_of(job, part);
    include->children->next = NULL;
    include->children->tail = NULL;
    return job->elements <= PARSE_ELEMENT_LIMIT ||
           refuse(job, include, "the included parts pass the limit of size; look for a loop");
}

static bool graft(struct parse_job *job, struct node *include, int source, const char **base)
{
    const struct node *top = is_text(include) ? NULL : parse_source(job, source);

    if (!top && !is_text(include))
        return false;
    if (top && node_attribute(include, "xpointer"))
        return graft_part(job, include, top, base);
    *base = job->play->sources.items[source].path;
    include->text = top ? NULL : job->play->sources.items[source].text;
    include->children = top ? top->children : NULL;
    return true;
}

/* Takes the bytes. Returns the new source, or NONE. */
static int add_source(struct parse_job *job, const struct node *include, const char *path,
                      struct buffer *bytes)
{
    const char *encoding = is_text(include) ? node_attribute(include, "encoding") : NULL;

    if (job->size + bytes->length > (size_t)FILE_LIMIT_MIB << 20) {
        buffer_free(bytes);
        refuse(job, include, "the included files pass the limit of size; look for a loop");
        return NONE;
    }
    /* No slash: iconv would take what follows one as an option. */
    if (encoding && (!*encoding || strchr(encoding, '/') || text_has_word("UTF-8", encoding)))
        encoding = NULL;
    return parse_add_encoded(job, path, bytes, encoding);
}

/*
 * A part of the including file itself. It comes from a second source with the same bytes, so that
 * like all that is included it cannot be edited.
 */
static bool load_own(struct parse_job *job, struct node *include, const char **base)
{
    const struct source *own = &job->play->sources.items[include->element.span.source];
    const struct node *mirror = job->mirror;

    include->tag = TAG_OTHER;
    if (!node_attribute(include, "xpointer") || is_text(include))
        return refuse(job, include, "a file cannot include itself; give an href or an xpointer");
    if (!mirror ||
        !text_equal(job->play->sources.items[mirror->element.span.source].path, own->path)) {
        struct buffer bytes = {0};
        buffer_add(&bytes, own->bytes.data, own->bytes.length);
        const int source = add_source(job, include, own->path, &bytes);
        job->mirror = source == NONE ? NULL : parse_source(job, source);
    }
    return job->mirror && graft_part(job, include, job->mirror, base);
}

/* Leaves `real` NULL when the fallback is to stand in. */
static bool locate(struct parse_job *job, const struct node *include, const char *base,
                   const char **path, const char **real)
{
    const char *href = node_attribute(include, "href");
    const bool is_local = !strstr(href, "://");

    *path = is_local ? path_of(job->arena, href, base) : NULL;
    *real = is_local ? real_path(job->arena, *path) : NULL;
    if (!*real && node_child(include, "fallback"))
        return true;
    if (is_local && !*real)
        return refuse(job, include, "there is no such file; correct the href");
    return (*real && is_in_folder(job->arena, *real, job->play->sources.items[0].path)) ||
           refuse(job, include,
                  "only files in or below the play's own folder are read; copy it there");
}

/*
 * The <xi:include> stays, as an element of no meaning around what it brought; `base` becomes that
 * of what it holds. A play of a corpus is only glanced at, and keeps its tag until it is chosen.
 */
static bool load(struct parse_job *job, struct node *include, bool is_in_corpus, const char **base)
{
    const char *href = node_attribute(include, "href");
    const char *includer = job->play->sources.items[include->element.span.source].path;
    const char *path = NULL;
    const char *real = NULL;
    struct buffer bytes = {0};

    if (++job->includes > PARSE_INCLUDE_LIMIT)
        return refuse(job, include, "the included files pass the limit of number; look for a loop");
    if (href && *href && !locate(job, include, *base, &path, &real))
        return false;
    if (!href || !*href || text_equal(real, real_path(job->arena, includer)))
        return load_own(job, include, base);

    const struct node *glimpse = real && is_in_corpus && !node_attribute(include, "xpointer")
                                     ? parse_glance(job, real)
                                     : NULL;
    if (glimpse) {
        include->children = glimpse->children;
        return true;
    }
    include->tag = TAG_OTHER;
    if (!real)
        return true;
    if (!file_read(real, &bytes, job->error))
        return false;
    const int source = add_source(job, include, path, &bytes);
    return source != NONE && graft(job, include, source, base);
}

static bool resolve_children(struct parse_job *job, struct node *node, const char *outer, int depth)
{
    for (struct node *child = node->children; child; child = child->next) {
        if (child->tag != TAG_INCLUDE && !child->children)
            continue;
        const char *base = base_in(job->arena, child, outer);
        if (child->tag == TAG_INCLUDE && depth > PARSE_NESTING_LIMIT)
            return refuse(job, child, "the files nest deeper than the limit; look for a loop");
        if (child->tag == TAG_INCLUDE && !load(job, child, node->tag == TAG_CORPUS, &base))
            return false;
        if (child->tag != TAG_INCLUDE && !resolve_children(job, child, base, depth + 1))
            return false;
    }
    return true;
}

/* Finds the include that was only glanced at for this play, and the base in it. */
static struct node *include_around(struct parse_job *job, struct node *node, const struct node *tei,
                                   const char **base)
{
    const char *inner = base_in(job->arena, node, *base);
    struct node *found = node->tag == TAG_INCLUDE && node->children == tei ? node : NULL;

    *base = inner;
    for (struct node *child = node->children; child && !found; child = child->next) {
        const int source = child->element.span.source;
        if (child->tag == TAG_TEI)
            continue;
        *base = source == node->element.span.source ? inner : job->play->sources.items[source].path;
        found = include_around(job, child, tei, base);
    }
    return found;
}

const struct node *include_complete(struct parse_job *job, struct node *top, const struct node *tei)
{
    const char *base = job->play->sources.items[0].path;
    struct node *include = job->includes ? include_around(job, top, tei, &base) : NULL;

    if (!include)
        return tei;
    return load(job, include, false, &base) && resolve_children(job, include, base, 0)
               ? include->children
               : NULL;
}

bool include_resolve(struct parse_job *job, struct node *node)
{
    return !job->has_include || resolve_children(job, node, job->play->sources.items[0].path, 0);
}
