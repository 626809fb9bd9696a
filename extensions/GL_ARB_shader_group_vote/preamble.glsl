bool anyInvocationARB(bool value);
bool allInvocationsARB(bool value);
bool allInvocationsEqualARB(bool value);
