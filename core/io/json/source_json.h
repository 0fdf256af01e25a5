#pragma once

#include "core/io/json/node.h"
#include "core/io/mapping.h"

namespace millrace::json {

ImportSource readSource(const Node& node);
Written write(const ImportSource& source);

}  // namespace millrace::json
