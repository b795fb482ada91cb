// The page's door on this machine, with the kernels that a browser has. It takes one message on
// standard input, and prints the seconds that it took and then the reply.
#include <chrono>
#include <iostream>
#include <string>

#include "groebner/engine/kernels/kernels.hpp"
#include "web/door/door.hpp"

int main() {
  namespace engine = groebner::detail::engine;
  engine::default_kernels() = &engine::available_kernels().back();
  std::string message;
  std::getline(std::cin, message);
  const auto start = std::chrono::steady_clock::now();
  const char* reply = groebner_ask(message.c_str(), [](const char* /*news*/) {});
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::cout << taken.count() << '\n' << reply << '\n';
}
