#pragma once

#include <string>
#include <vector>

#include "core/shop/renames.h"

/// Changes to a shop after which whatever referred to a thing still does.
/// A rename throws InputError for an empty name or one that is taken, since references would merge.
/// Copies go directly after their original.
namespace millrace {

/// "`stem` 1", "`stem` 2", … from `first` on, leaving out those that are taken.
std::vector<std::string> freshNames(const std::string& stem, std::size_t first, std::size_t count,
                                    const std::vector<std::string>& taken);

/// A job without a family is its own, so its row and column in the setups go with it.
void renameJob(EditedShop& shop, std::size_t job, const std::string& name);
/// The jobs that this edit has renamed are other orders, not the old ones under new names. What has begun of
/// an order goes by its name in `before`.
void takeRenamedJobsAsOthers(EditedShop& shop, const Shop& before);
void duplicateJob(Shop& shop, std::size_t job);
void removeJob(Shop& shop, std::size_t job);

/// The product's orders follow. A product without a family is its own, as a job is.
void renameProduct(Shop& shop, std::size_t product, const std::string& name);
void duplicateProduct(Shop& shop, std::size_t product);
/// Its orders keep all their values.
void removeProduct(Shop& shop, std::size_t product);

void insertStage(Shop& shop, std::size_t at, Stage stage);
void renameStage(EditedShop& shop, std::size_t stage, const std::string& name);
void duplicateStage(Shop& shop, std::size_t stage);
void removeStage(Shop& shop, std::size_t stage);
void swapStages(Shop& shop, std::size_t a, std::size_t b);

void renameMachine(EditedShop& shop, std::size_t stage, std::size_t machine, const std::string& name);
void duplicateMachine(Shop& shop, std::size_t stage, std::size_t machine);
/// An operation that only this machine could run goes on naming it, so that validation asks for another
/// instead of the operation quietly skipping its stage or running anywhere.
void removeMachine(Shop& shop, std::size_t stage, std::size_t machine);

/// With no setups to or from it.
void insertFamily(Setups& setups, std::size_t at, const std::string& name);
/// In every stage, machine, product and job.
void renameFamily(Shop& shop, const std::string& from, const std::string& to);
void duplicateFamily(Setups& setups, std::size_t family, const std::string& name);
/// From the table of the stage or of one of its machines. Jobs keep it, and validation asks for another.
void removeFamily(Stage& stage, Setups& setups, std::size_t family);
void swapFamilies(Setups& setups, std::size_t a, std::size_t b);
/// Those that visit the stage but are not in that table.
std::vector<std::string> unlistedFamilies(const Shop& shop, std::size_t stage, const Setups& setups);

/// Sets the start of a shop that has one. Times that count from the start stay where they are on the wall
/// clock.
void moveStart(Shop& shop, LocalTime start);

void renameCalendar(Shop& shop, std::size_t calendar, const std::string& name);
/// Its machines and resources are always open afterwards.
void removeCalendar(Shop& shop, std::size_t calendar);

void renameResource(Shop& shop, std::size_t resource, const std::string& name);
/// Nothing needs it afterwards.
void removeResource(Shop& shop, std::size_t resource);

}  // namespace millrace
