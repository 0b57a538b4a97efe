#include "cli/commands.h"

enum status command_check(const struct options *options, struct error *error)
{
    (void)options;
    error_set(error, NULL, 0, "check is not built yet");
    return STATUS_FAILED;
}
