// Prints the numbers that HepMC3's LHEF::Reader finds on stdin: the init block, then each event,
// one a line and in the order of the file.
#include <HepMC3/LHEF.h>

#include <initializer_list>
#include <iostream>

template <typename... Numbers>
static void print(Numbers... numbers) {
  for (double number : {static_cast<double>(numbers)...}) std::cout << number << ' ';
}

int main() {
  std::cout.precision(17);
  LHEF::Reader reader(std::cin);
  const LHEF::HEPRUP& run = reader.heprup;
  print(run.IDBMUP.first, run.IDBMUP.second, run.EBMUP.first, run.EBMUP.second);
  print(run.PDFGUP.first, run.PDFGUP.second, run.PDFSUP.first, run.PDFSUP.second);
  print(run.IDWTUP, run.NPRUP);
  for (int i = 0; i < run.NPRUP; i++) {
    print(run.XSECUP[i], run.XERRUP[i], run.XMAXUP[i], run.LPRUP[i]);
  }
  while (reader.readEvent()) {
    const LHEF::HEPEUP& event = reader.hepeup;
    std::cout << '\n';
    print(event.NUP, event.IDPRUP, event.XWGTUP, event.SCALUP, event.AQEDUP, event.AQCDUP);
    for (int i = 0; i < event.NUP; i++) {
      print(event.IDUP[i], event.ISTUP[i], event.MOTHUP[i].first, event.MOTHUP[i].second);
      print(event.ICOLUP[i].first, event.ICOLUP[i].second);
      for (double component : event.PUP[i]) print(component);
      print(event.VTIMUP[i], event.SPINUP[i]);
    }
    for (size_t i = 1; i < event.weights.size(); i++) print(event.weights[i].first);
  }
}
