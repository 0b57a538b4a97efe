#include "import/formats.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "import/decode.h"
#include "import/html.h"
#include "import/pdf.h"
#include "import/readers.h"
#include "import/trimmings.h"
#include "xml/foreign.h"
#include "xml/prolog.h"

enum { HEAD = 1024, GLANCE = 16 * 1024 };

#define BYTES(literal)               \
    {                                \
        literal, sizeof(literal) - 1 \
    }

static const struct slice zip_mark = BYTES("PK\3\4");
static const struct slice pdf_mark = BYTES("%PDF-");
static const struct slice office_mark = BYTES("\xD0\xCF\x11\xE0");

static const char picture[] = "this is a picture, with no text to read; have it recognised first, "
                              "as with: tesseract PICTURE SCRIPT";
static const char archive[] = "this is an archive, not a script; unpack it first";

/* What cannot be read, by how it starts. */
static const struct {
    struct slice mark;
    const char *message;
} strangers[] = {
    {BYTES("{\\rtf"), "this is Rich Text (RTF); open it in a word processor and save it as .docx"},
    {BYTES("\xD0\xCF\x11\xE0"),
     "this is an old Word file (.doc); open it in a word processor and save it as .docx"},
    {BYTES("\xFFWPC"), "this is a WordPerfect file; open it in LibreOffice and save it as .docx"},
    {BYTES("\x89PNG"), picture},
    {BYTES("\xFF\xD8\xFF"), picture},
    {BYTES("II*\0"), picture},
    {BYTES("MM\0*"), picture},
    {BYTES("\x1F\x8B"), archive},
    {BYTES("7z\xBC\xAF"), archive},
    {BYTES("Rar!\x1A"), archive},
    {BYTES("\xFD\x37zXZ"), archive},
};

/* Formats that are ZIP archives, by a part that each has. */
static const struct {
    const char *part;
    const char *name; /* or why it cannot be read */
    bool (*read)(struct typist *typist, struct package *package);
} packaged[] = {
    {"word/document.xml", "Word", docx_read},
    {"word/document2.xml", "Word", docx_read},
    {"META-INF/container.xml", "EPUB", epub_read},
    {"content.xml", "OpenDocument", odt_read},
    {"encrypted-package", "the document is encrypted; save a copy without the password", NULL},
    {"Index/Document.iwa", "this is a Pages document; in Pages, choose File, Export To, Word",
     NULL},
    {"buildVersionHistory.plist",
     "this is a Pages document; in Pages, choose File, Export To, Word", NULL},
    {"[Content_Types].xml", "this is an Office file, but not Word's; copy the script into Word",
     NULL},
};

/* Formats that are XML, by their root element. */
static const struct {
    const char *root;
    const char *name;
    bool is_declared;
    void (*read)(struct typist *typist, const struct node *root);
} rooted[] = {
    {"FinalDraft", "Final Draft", true, final_draft_read},
    {"PLAY", "Bosak XML", true, bosak_read},
    {"office:document", "OpenDocument", false, odt_read_flat},
};

/* Formats that are text. The name decides where the content fits two of them, or none. */
static const struct {
    const char *name;
    const char *endings;
    bool is_declared;
    bool (*fits)(const char *text);
    void (*read)(struct typist *typist, const char *text);
} textual[] = {
    {"ezdrama", "", true, ezdrama_fits, ezdrama_read},
    {"Fountain", "fountain spmd", true, fountain_fits, fountain_read},
    {"Markdown", "md markdown", false, markdown_fits, markdown_read},
    {"plain text", "txt text", false, NULL, plain_read},
};

static const char *ending(const char *path)
{
    const char *dot = strrchr(file_base_name(path), '.');

    return dot ? dot + 1 : "";
}

bool format_has_script_name(const char *path)
{
    return text_has_word("txt text md markdown fountain spmd fdx docx odt fodt epub pdf html htm "
                         "xhtml",
                         ending(path));
}

static bool has_within(struct slice bytes, size_t reach, struct slice mark)
{
    for (size_t i = 0; i <= reach && i + mark.length <= bytes.length; i++)
        if (bytes.start[i] == *mark.start && memcmp(bytes.start + i, mark.start, mark.length) == 0)
            return true;
    return false;
}

/* The name of the element that a text starts with, or NULL. */
static const char *root_name(struct arena *arena, const char *text)
{
    const char *first = prolog_first_element(text);

    if (*first != '<' || !(isalpha((unsigned char)first[1]) || first[1] == '_'))
        return NULL;
    return arena_substring(arena, first + 1, strcspn(first + 1, " \t\r\n/>"));
}

static bool is_web_page(const char *path, const char *text, const char *root)
{
    return strncasecmp(text + strspn(text, " \t\n"), "<!DOCTYPE html", strlen("<!DOCTYPE html")) ==
               0 ||
           text_has_word("html meta h1 h2 h3 pre center", root) ||
           (root && text_has_word("html htm xhtml", ending(path)) &&
            !text_has_word("TEI teiCorpus", root));
}

static int rooted_format(const char *root)
{
    for (int i = 0; i < LENGTH(rooted); i++)
        if (text_equal(root, rooted[i].root))
            return i;
    return NONE;
}

/* What starts as XML and is no format of ours goes to the loader, which takes fragments too. */
bool format_is_script(const char *path, struct slice bytes)
{
    struct arena scratch = {0};
    struct buffer decoded = {0};
    const char *guess = NULL;

    bytes.length = bytes.length < GLANCE ? bytes.length : GLANCE;
    const bool is_text = decode_text(&scratch, bytes, &decoded, &guess);
    const char *text = buffer_string(&decoded);
    const char *root = root_name(&scratch, text);
    const char *first = prolog_first_element(text);
    const bool is_xml = root || !*first ||
                        text_starts_with(text + strspn(text, " \t\n"), "<?xml") ||
                        (text_has_word("xml tei", ending(path)) && strstr(text, "</"));
    const bool is_script =
        !is_text || !is_xml || is_web_page(path, text, root) || rooted_format(root) != NONE;

    buffer_free(&decoded);
    arena_free(&scratch);
    return is_script;
}

static bool read_package(struct typist *typist, const char *path, struct slice bytes,
                         struct error *error)
{
    struct package package = {.path = path, .error = error};
    bool ok = package_open(&package, bytes);
    int i = 0;

    while (ok && i < LENGTH(packaged) && !package_has(&package, packaged[i].part))
        i++;
    if (ok && i < LENGTH(packaged) && packaged[i].read) {
        typist->manuscript->format = packaged[i].name;
        ok = packaged[i].read(typist, &package);
    } else if (ok) {
        ok = error_set(error, path, 0, "%s", i < LENGTH(packaged) ? packaged[i].name : archive);
    }
    package_close(&package);
    return ok;
}

/* `format` is a row of `rooted`, or NONE for a web page. */
static bool read_markup(struct typist *typist, const char *path, struct slice text, int format,
                        struct error *error)
{
    struct arena scratch = {0};
    const struct node *top = foreign_parse(&scratch, path, text,
                                           format == NONE ? FOREIGN_HTML : FOREIGN_XML_UTF8, error);

    if (top && format == NONE) {
        struct html html = {.typist = typist, .css.arena = &scratch};
        typist->manuscript->format = "HTML";
        html_read(&html, top);
        html_finish(&html);
    } else if (top && top->children) {
        typist->manuscript->format = rooted[format].name;
        typist->manuscript->is_declared = rooted[format].is_declared;
        rooted[format].read(typist, top->children);
    }
    arena_free(&scratch);
    return top != NULL;
}

static int textual_format(const char *path, const char *text)
{
    int named = 0;

    while (textual[named].fits && !text_has_word(textual[named].endings, ending(path)))
        named++;
    /* The marks of ezdrama, which has no ending of its own, are beyond doubt. */
    for (int i = 0; i < named; i++)
        if (textual[i].fits(text))
            return i && textual[named].fits && textual[named].fits(text) ? named : i;
    return named;
}

static void read_lines(struct typist *typist, const char *path, const char *text)
{
    struct manuscript *manuscript = typist->manuscript;
    const int i = textual_format(path, text);

    manuscript->format = textual[i].name;
    manuscript->is_declared = textual[i].is_declared;
    manuscript->is_wrapped = manuscript->has_file_lines = true;
    typist->number = 1;
    textual[i].read(typist, text);
}

static bool read_text(struct typist *typist, const char *path, struct slice bytes,
                      struct error *error)
{
    struct manuscript *manuscript = typist->manuscript;
    struct buffer decoded = {0};
    bool ok = decode_text(&manuscript->arena, bytes, &decoded, &manuscript->guessed_encoding);
    const char *text = buffer_string(&decoded);
    const char *root = root_name(&manuscript->arena, text);

    if (!ok)
        error_set(error, path, 0,
                  "this is a binary file of no kind that exeunt reads; save the script as .docx, "
                  "PDF or plain text");
    else if (rooted_format(root) != NONE || is_web_page(path, text, root))
        ok = read_markup(typist, path, slice_of_buffer(&decoded), rooted_format(root), error);
    else
        read_lines(typist, path, text);
    buffer_free(&decoded);
    return ok;
}

static bool read_any(struct typist *typist, const char *path, struct slice bytes,
                     struct error *error)
{
    static const struct slice locked = BYTES("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e");

    if (has_within(bytes, 0, office_mark) && has_within(bytes, bytes.length, locked))
        return error_set(error, path, 0,
                         "the document is encrypted; save a copy without the password");
    for (int i = 0; i < LENGTH(strangers); i++)
        if (has_within(bytes, 0, strangers[i].mark))
            return error_set(error, path, 0, "%s", strangers[i].message);
    if (has_within(bytes, 0, zip_mark))
        return read_package(typist, path, bytes, error);
    if (has_within(bytes, text_has_word("pdf", ending(path)) ? HEAD : 0, pdf_mark))
        return pdf_read(typist, path, bytes, error);
    return read_text(typist, path, bytes, error);
}

bool manuscript_read(struct manuscript *manuscript, const char *path, struct slice bytes,
                     struct error *error)
{
    struct typist typist = {.manuscript = manuscript};
    const bool is_read = read_any(&typist, path, bytes, error);

    if (!typist_finish(&typist, path, error) || !is_read)
        return false;
    trim_gutenberg(manuscript);
    trim_continueds(manuscript);
    return true;
}
