#include "xml/entities.h"

#include <libxml/HTMLparser.h>
#include <libxml/tree.h>
#include <libxml/xmlmemory.h>
#include <uninorm.h>

#include "base/memory.h"
#include "base/text.h"

struct named {
    const char *name;
    uint32_t character;
};

/* From the ISO sets, those that HTML 4 lacks and plays use. */
static const struct named signs[] = {
    {"lsqb", '['},      {"rsqb", ']'},      {"lpar", '('},      {"rpar", ')'},
    {"lcub", '{'},      {"rcub", '}'},      {"ast", '*'},       {"num", '#'},
    {"dollar", '$'},    {"percnt", '%'},    {"plus", '+'},      {"equals", '='},
    {"colon", ':'},     {"semi", ';'},      {"comma", ','},     {"period", '.'},
    {"quest", '?'},     {"excl", '!'},      {"sol", '/'},       {"verbar", '|'},
    {"hyphen", '-'},    {"lowbar", '_'},    {"dash", 0x2010},   {"horbar", 0x2015},
    {"mldr", 0x2026},   {"half", 0xBD},     {"ldquor", 0x201E}, {"lsquor", 0x201A},
    {"rdquor", 0x201D}, {"rsquor", 0x2019}, {"lstrok", 0x142},  {"Lstrok", 0x141},
    {"dstrok", 0x111},  {"Dstrok", 0x110},  {"inodot", 0x131},  {"ijlig", 0x133},
    {"filig", 0xFB01},  {"fllig", 0xFB02},  {"fflig", 0xFB00},  {"longs", 0x17F},
};

/* The rest are a letter and the name of its accent: "ccaron", "amacr". */
static const struct named accents[] = {
    {"grave", 0x300}, {"acute", 0x301}, {"circ", 0x302}, {"tilde", 0x303}, {"macr", 0x304},
    {"breve", 0x306}, {"dot", 0x307},   {"uml", 0x308},  {"ring", 0x30A},  {"dblac", 0x30B},
    {"caron", 0x30C}, {"cedil", 0x327}, {"ogon", 0x328},
};

/* libxml2 no longer offers its table of HTML entities, so its HTML parser is asked. */
static uint32_t html_character(const char *name)
{
    struct buffer page = {0};

    buffer_printf(&page, "<p>&%s;</p>", name);
    xmlDoc *document = htmlReadMemory(page.data, (int)page.length, NULL, "UTF-8",
                                      HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_NONET);
    xmlChar *content = xmlNodeGetContent(xmlDocGetRootElement(document));
    const char *rest = content && *content ? (const char *)content : "??";
    const uint32_t first = text_next(&rest);
    const uint32_t character = *rest ? 0 : first;

    xmlFree(content);
    xmlFreeDoc(document);
    buffer_free(&page);
    return character;
}

uint32_t entity_character(const char *name)
{
    const uint32_t html = html_character(name);

    if (html)
        return html;
    for (int i = 0; i < LENGTH(signs); i++)
        if (text_equal(signs[i].name, name))
            return signs[i].character;
    for (int i = 0; *name && i < LENGTH(accents); i++)
        if (text_equal(accents[i].name, name + 1))
            return uc_composition((unsigned char)*name, accents[i].character);
    return 0;
}
