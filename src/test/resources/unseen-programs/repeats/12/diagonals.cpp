#include <algorithm>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

using std::string;
using std::vector;

int countRepeats(const string& text, int length, int window)
{
    vector<char> endsRepeat(length, 0);
    for (int shift = 1; shift < length; ++shift)
    {
        int run = 0;
        for (int i = shift; i < length; ++i)
        {
            run = (text[i] == text[i - shift]) ? run + 1 : 0;
            if (run >= window)
                endsRepeat[i] = 1;
        }
    }
    return std::count(endsRepeat.begin(), endsRepeat.end(), 1);
}

int main()
{
    string header, text;
    std::getline(std::cin, header);
    std::getline(std::cin, text);
    int length, window;
    std::istringstream(header) >> length >> window;
    std::cout << countRepeats(text, length, window) << std::endl;
}
