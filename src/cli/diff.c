#include "cli/commands.h"

enum status command_diff(const struct options *options, struct error *error)
{
    (void)options;
    error_set(error, NULL, 0, "diff is not built yet");
    return STATUS_FAILED;
}
