#pragma once

#include "clients/client.h"
#include "clients/ctl_arguments.h"

namespace rotunda {

// Carries out `people`, `admit` or `invite`, and gives what to print.
std::string manage_people(Client& client, const CtlArguments& arguments);

}  // namespace rotunda
