/* The accessors of libxml2 2.15, for the releases that only have the fields they replace. */
#ifndef EXEUNT_XML_COMPAT_H
#define EXEUNT_XML_COMPAT_H

#include <libxml/parser.h>
#include <libxml/xmlerror.h>

#if LIBXML_VERSION >= 21200
typedef const xmlError reported_error;
#else
typedef xmlError reported_error;
#endif

#if LIBXML_VERSION < 21500
#define xmlCtxtGetPrivate(context) ((context)->_private)
#define xmlCtxtSetPrivate(context, data) ((context)->_private = (data))
#endif

static inline size_t compat_bytes_read(xmlParserCtxt *context)
{
#if LIBXML_VERSION >= 21500
    unsigned long position = 0;

    xmlCtxtGetInputPosition(context, 0, NULL, NULL, NULL, &position);
    return position;
#else
    return (size_t)xmlByteConsumed(context);
#endif
}

#endif
