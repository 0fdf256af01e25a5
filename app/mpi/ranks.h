#pragma once

#include <optional>
#include <string>

namespace millrace::mpi {

struct Message {
    enum Kind { kShop, kTask, kRecords, kQuit };

    Kind kind;
    /// Whom it is for or, once received, whom it came from.
    int rank;
    std::string text;
};

/// The processes of one mpirun. Only the thread that made this may call it. MPI's default handler ends them
/// all on an error, which leaves an experiment's folder ready to be taken up again.
class Ranks {
public:
    Ranks(int& argc, char**& argv);
    Ranks(const Ranks&) = delete;
    ~Ranks();

    int own() const { return own_; }
    int count() const { return count_; }

    void send(const Message& message) const;
    /// Does not wait.
    std::optional<Message> poll() const;
    /// Sleeps between looks, where MPI's own waiting would keep a core busy.
    Message receive() const;
    /// Ends them all, even those that are at work.
    [[noreturn]] void abort(int status) const;

private:
    int own_ = 0;
    int count_ = 1;
};

}  // namespace millrace::mpi
