#pragma once

#include "core/shop/name_index.h"
#include "core/shop/problem.h"
#include "core/shop/shop.h"

namespace millrace {

/// Collects the problems of a shop, and has the checks that all parts of the validation share.
class Findings {
public:
    explicit Findings(const Shop& shop) : shop_(shop) {}

    void report(const char* code, const Place& place, Text what, Severity severity = Severity::Error);
    /// The name at that position must be there, and be the first of its spelling among `names`.
    void checkName(const std::string& name, std::size_t position, const NameIndex& names, const Place& place);
    void checkAmount(double value, const Place& place);
    /// Due times and downtime may lie before the start.
    void checkMoment(const Moment& moment, const Place& place, bool mayBePast);
    /// The names of attributes or details.
    void checkTexts(const Texts& texts, const Place& place);
    /// The calendar of a machine or a resource, which may be empty.
    void checkCalendarOf(const std::string& calendar, const Place& place);

    static bool isAmount(double value);

    Problems problems;

private:
    const Shop& shop_;
};

/// Says that the table of setups which holds for the machine lacks the family.
Text unlistedFamily(const Stage& stage, const Machine& machine, const std::string& family);

/// The part of validate() for the products and the jobs.
void validateOrders(const Shop& shop, Findings& findings);
/// The part of validate() for resources, loads, buffers, longest waits, and jobs that come after others.
void validateCouplings(const Shop& shop, Findings& findings);

}  // namespace millrace
