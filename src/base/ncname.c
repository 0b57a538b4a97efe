#include "base/ncname.h"

#include <libxml/chvalid.h>
#include <stdlib.h>
#include <unicase.h>
#include <uninorm.h>

bool ncname_may_start(uint32_t c)
{
    return c == '_' || xmlIsBaseCharQ(c) || xmlIsIdeographicQ(c);
}

static bool may_hold(uint32_t c)
{
    return ncname_may_start(c) || c == '-' || c == '.' || xmlIsDigitQ(c) || xmlIsCombiningQ(c) ||
           xmlIsExtenderQ(c);
}

void ncname_add(struct buffer *out, uint32_t c)
{
    if (may_hold(c)) {
        buffer_add_char(out, c);
        return;
    }
    const size_t before = out->length;
    size_t count = 0;
    uint32_t *plain = u32_normalize(UNINORM_NFKC, &c, 1, NULL, &count);

    for (size_t i = 0; plain && i < count; i++)
        if (may_hold(uc_tolower(plain[i])))
            buffer_add_char(out, uc_tolower(plain[i]));
    if (out->length == before)
        buffer_printf(out, "u%x", (unsigned)c);
    free(plain);
}
