#include "import/package.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "base/file.h"
#include "xml/foreign.h"

static bool refuse(const struct package *package, const char *cause)
{
    return error_set(package->error, package->path, 0,
                     "the file is damaged, or was cut short (%s); save or download it again",
                     cause);
}

bool package_open(struct package *package, struct slice bytes)
{
    zip_error_t fault;

    zip_error_init(&fault);
    zip_source_t *source = zip_source_buffer_create(bytes.start, bytes.length, 0, &fault);
    package->zip = source ? zip_open_from_source(source, ZIP_RDONLY, &fault) : NULL;
    if (!package->zip) {
        refuse(package, zip_error_code_zip(&fault) == ZIP_ER_NOZIP ? "its end is missing"
                                                                   : zip_error_strerror(&fault));
        zip_source_free(source);
    }
    zip_error_fini(&fault);
    return package->zip != NULL;
}

void package_close(struct package *package)
{
    if (package->zip)
        zip_discard(package->zip);
    package->zip = NULL;
    arena_free(&package->arena);
}

bool package_has(const struct package *package, const char *name)
{
    return zip_name_locate(package->zip, name, 0) >= 0;
}

bool package_lacks(struct package *package, const char *name)
{
    return !error_is_set(package->error) &&
           refuse(package, arena_printf(&package->arena, "it lacks %s", name));
}

/* No more is unpacked than the archive admits to, so a false size cannot get round the limit. */
bool package_read(struct package *package, const char *name, struct slice *bytes)
{
    zip_stat_t entry;

    if (zip_stat(package->zip, name, 0, &entry) != 0)
        return package_lacks(package, name);
    if (entry.encryption_method != ZIP_EM_NONE)
        return error_set(package->error, package->path, 0,
                         "the file is encrypted; save a copy without the password");
    if (entry.size > ((size_t)FILE_LIMIT_MIB << 20) - package->unpacked)
        return error_set(package->error, package->path, 0,
                         "unpacked, its text is larger than the limit of %d MiB; split it",
                         FILE_LIMIT_MIB);

    zip_file_t *file = zip_fopen_index(package->zip, entry.index, 0);
    if (!file)
        return refuse(package, zip_strerror(package->zip));
    char *data = arena_alloc(&package->arena, entry.size + 1);
    char beyond;
    const bool ok = zip_fread(file, data, entry.size) == (zip_int64_t)entry.size &&
                    zip_fread(file, &beyond, 1) == 0;
    zip_fclose(file);
    package->unpacked += entry.size;
    *bytes = (struct slice){data, entry.size};
    return ok || refuse(package, arena_printf(&package->arena, "%s does not unpack", name));
}

const struct node *package_xml(struct package *package, const char *name)
{
    struct slice bytes = {"", 0};

    if (error_is_set(package->error) || !package_has(package, name) ||
        !package_read(package, name, &bytes))
        return NULL;
    const struct node *top =
        foreign_parse(&package->arena, package->path, bytes, FOREIGN_XML, package->error);
    if (!top)
        error_set(package->error, package->path, 0, "in %s, %s", name,
                  buffer_string(&package->error->message));
    return top ? top->children : NULL;
}

static void add_unescaped(struct buffer *out, struct slice step)
{
    for (size_t i = 0; i < step.length; i++) {
        char c = step.start[i];
        if (c == '%' && i + 2 < step.length && isxdigit((unsigned char)step.start[i + 1]) &&
            isxdigit((unsigned char)step.start[i + 2])) {
            c = (char)strtol((const char[]){step.start[i + 1], step.start[i + 2], '\0'}, NULL, 16);
            i += 2;
        }
        buffer_add(out, &c, 1);
    }
}

const char *package_follow(struct package *package, const char *from, const char *address)
{
    const int folder = *address == '/' ? 0 : (int)(file_base_name(from) - from);
    const char *cursor = arena_printf(&package->arena, "%.*s%.*s", folder, from,
                                      (int)strcspn(address, "#"), address);
    struct buffer name = {0};

    for (struct slice step; text_next_token(&cursor, "/", &step);) {
        if (slices_equal(step, (struct slice){"..", 2})) {
            size_t length = name.length;
            while (length && name.data[--length] != '/')
                continue;
            buffer_set_length(&name, length);
        } else if (!slices_equal(step, (struct slice){".", 1})) {
            buffer_separate(&name, "/");
            add_unescaped(&name, step);
        }
    }
    return buffer_into_arena(&name, &package->arena);
}
