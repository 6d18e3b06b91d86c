// Pictures of geodesics in the tiling of any domain, as SVG and TikZ. Letters and corners are
// exact; only the coordinates are rounded. A label that has no room is left out.
#pragma once

#include <string>

#include "cutseq/domain/closed.hpp"
#include "cutseq/geometry/closed.hpp"
#include "cutseq/number/endpoint.hpp"

namespace cutseq {

/// The rectangle left <= Re z <= right, 0 <= Im z <= top.
struct View {
  Rational left, right, top;
};

/// "LEFT,RIGHT" or "LEFT,RIGHT,TOP". An irrational is rounded far below a pixel.
View parse_view(std::string_view text);

enum class Model : std::uint8_t { half_plane, disc };

struct PictureOptions {
  /// By default, one that holds what there is to see.
  std::optional<View> view{};
  /// Moves each piece of the geodesic into the polygon, which then fills the frame.
  bool folded = false;
  /// Letters drawn in each direction, at most 2000. By default the word; or as many as the view
  /// shows; or without a view 24, or one period.
  std::optional<std::size_t> symbols{};
  Limits limits{};
  /// The disc has i in the middle and infinity at the top. It takes no view.
  Model model = Model::half_plane;
  bool caption = true;
};

struct Picture {
  std::string svg;
  /// Why it shows fewer letters than were asked for; empty if none is missing.
  std::string undecided{};
  /// The same picture, for LaTeX to input or to compile alone.
  std::string tikz{};
};

Picture plot(const Endpoint& head, const Endpoint& foot, const PictureOptions& options = {});
Picture plot(const ClosedGeodesic& geodesic, const PictureOptions& options = {});
/// A witness of the word; or its forbidden block with the vertices of the certificate, which cannot
/// be folded.
Picture plot(const Word<Cutting>& word, const PictureOptions& options = {});

/// The polygon with its side pairings, in its tiling.
Picture plot(const Domain& domain, const PictureOptions& options = {});

/// As for F, with the side pairings.
Picture plot(const Domain& domain, const Endpoint& head, const Endpoint& foot,
             const PictureOptions& options = {});
Picture plot(const Domain& domain, const DomainClosedGeodesic& geodesic,
             const PictureOptions& options = {});
Picture plot(const Domain& domain, const Word<Side>& word, const PictureOptions& options = {});

}  // namespace cutseq
