#pragma once

#include "core/shop/shop.h"

/// Keeps orders in step with their products. A value of a job is its *own* where it differs from the
/// product's. All other values follow the product.
namespace millrace {

/// Null if the job names no product, or one that the shop lacks.
const Product* productOf(const Shop& shop, const Job& job);

inline const std::string& familyOf(const Product& product) {
    return product.family.empty() ? product.name : product.family;
}

/// The job's attributes that do not come from the product, which may be null.
Texts ownAttributes(const Job& job, const Product* product);

/// An order that has no values of its own.
Job orderFor(const Product& product, std::string name, double quantity);

/// Gives the operation that work for the whole order, in place of all its other times.
void setPlainWork(Operation& operation, double work);

/// Makes the job an order for that product. A job that loses its product keeps all values as its own.
void setProduct(const Shop& shop, Job& job, const std::string& product);

/// Replaces a product, and changes its orders with it. Operations that have begun stay as they are.
void changeProduct(Shop& shop, std::size_t product, Product changed);

}  // namespace millrace
