// Runs the module's test suites outside an ns-3 tree, where there is no test.py.
#include "ns3/test.h"

int main(int argc, char* argv[]) {
    return ns3::TestRunner::Run(argc, argv);
}
