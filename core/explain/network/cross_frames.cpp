#include "explain/network/explainer.hpp"

namespace headwork {

std::vector<Frame> crossFrames(const NetworkStudy& study, const CrossSolution& cross) {
  if (cross.loops.empty()) return {};
  const std::vector<Link>& links = study.network.links;
  Frame frame{{"frame.start"}};
  for (std::size_t j = 0; j < links.size(); ++j)
    frame.links.push_back({links[j].id, cross.start.flows[j]});
  std::vector<Frame> frames{frame};
  for (std::size_t k = 0; k < roundsShown(cross); ++k) {
    for (std::size_t r = 0; r < cross.loops.size(); ++r) {
      const double correction = cross.rounds[k].passes[r].correction;
      frame.caption = {"frame.loop",
                       {{"round", whole(k + 1)},
                        {"loop", cross.loops[r].id},
                        {"correction", flowOf(correction)}}};
      frame.round = k + 1;
      for (Frame::Link& link : frame.links) link.sign = 0;
      for (const auto& [link, sign] : cross.loops[r].members) {
        frame.links[link].flow += sign * correction;
        frame.links[link].sign = sign;
      }
      frames.push_back(frame);
    }
  }
  return frames;
}

}  // namespace headwork
