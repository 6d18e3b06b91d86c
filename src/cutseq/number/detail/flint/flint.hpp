// Owning wrappers for the C types of FLINT, Arb and Calcium. No public header includes this.
#pragma once

#include "cutseq/number/integer.hpp"
// After GMP, so that FLINT 3 declares its conversions from mpz.
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#if __FLINT_VERSION >= 3
#include <flint/arb.h>
#include <flint/qqbar.h>
#else
#include <acb.h>
#include <arb.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz_mpoly.h>
// Calcium 0.4's inline functions assign void* to typed pointers, which C allows and C++ does not.
namespace cutseq::detail {
struct AnyPointer {
  void* pointer;
  template <class T>
  operator T*() const {
    return static_cast<T*>(pointer);
  }
};
}  // namespace cutseq::detail
#define flint_malloc(size) (::cutseq::detail::AnyPointer{flint_malloc(size)})
#define flint_realloc(old, size) (::cutseq::detail::AnyPointer{flint_realloc(old, size)})
#include <calcium/qqbar.h>
#undef flint_malloc
#undef flint_realloc
#endif

namespace cutseq::detail {

/// FLINT keeps caches for each thread, and frees them only when asked. Every owner below sees to
/// it.
void free_caches_at_thread_exit();
inline thread_local bool thread_frees_caches = false;

inline void enter_flint() {
  if (!thread_frees_caches) free_caches_at_thread_exit();
}

#define CUTSEQ_OWNER(Name, type, prefix)                             \
  class Name {                                                       \
   public:                                                           \
    using Raw = type;                                                \
    Name() {                                                         \
      enter_flint();                                                 \
      prefix##_init(&value_);                                        \
    }                                                                \
    Name(const Name& other) : Name() { *this = other; }              \
    std::add_lvalue_reference_t<Name> operator=(const Name& other) { \
      if (this != &other) prefix##_set(&value_, other);              \
      return *this;                                                  \
    }                                                                \
    ~Name() {                                                        \
      enter_flint();                                                 \
      prefix##_clear(&value_);                                       \
    }                                                                \
    operator Raw*() { return &value_; }                              \
    operator const Raw*() const { return &value_; }                  \
    Raw* operator->() { return &value_; }                            \
    const Raw* operator->() const { return &value_; }                \
                                                                     \
   private:                                                          \
    Raw value_;                                                      \
  }

CUTSEQ_OWNER(Fmpz, fmpz, fmpz);
CUTSEQ_OWNER(Fmpq, fmpq, fmpq);
CUTSEQ_OWNER(Polynomial, fmpq_poly_struct, fmpq_poly);
CUTSEQ_OWNER(Ball, arb_struct, arb);
CUTSEQ_OWNER(Qqbar, qqbar_struct, qqbar);
#undef CUTSEQ_OWNER

inline Integer to_integer(const fmpz* n) {
  Integer result;
  fmpz_get_mpz(result.backend().data(), n);
  return result;
}

inline Fmpz to_fmpz(const Integer& n) {
  Fmpz result;
  fmpz_set_mpz(result, n.backend().data());
  return result;
}

/// p / q as it stands; FLINT's arithmetic needs it in lowest terms.
inline Fmpq to_fmpq(const Integer& p, const Integer& q) {
  Fmpq result;
  fmpz_set_mpz(&result->num, p.backend().data());
  fmpz_set_mpz(&result->den, q.backend().data());
  return result;
}

}  // namespace cutseq::detail
