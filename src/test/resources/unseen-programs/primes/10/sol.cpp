#include <bits/stdc++.h>
using namespace std;
#define pb push_back
typedef long long ll;

int main(){
    ios::sync_with_stdio(0); cin.tie(0);
    int n; cin>>n;
    vector<int> lp(n+1), pr;
    for(int i=2;i<n;i++){
        if(!lp[i]) lp[i]=i, pr.pb(i);
        for(int p:pr){
            if(p>lp[i] || (ll)p*i>=n) break;
            lp[p*i]=p;
        }
    }
    cout<<pr.size()<<endl;
}
