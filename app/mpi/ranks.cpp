#include "app/mpi/ranks.h"

#include <cstdlib>
#include <iostream>
#include <thread>

#include <mpi.h>

#include "app/shell/command_line.h"

namespace millrace::mpi {

Ranks::Ranks(int& argc, char**& argv) {
    int provided = MPI_THREAD_SINGLE;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &own_);
    MPI_Comm_size(MPI_COMM_WORLD, &count_);
    if (provided >= MPI_THREAD_FUNNELED) return;
    std::cerr << "error: This MPI library does not allow threads.\n";
    abort(cli::kInternalError);
}

Ranks::~Ranks() {
    MPI_Finalize();
}

void Ranks::send(const Message& message) const {
    // The largest message is a shop, and the limit on files keeps that far below what an int counts.
    MPI_Send(message.text.data(), static_cast<int>(message.text.size()), MPI_BYTE, message.rank, message.kind,
             MPI_COMM_WORLD);
}

std::optional<Message> Ranks::poll() const {
    int waiting = 0;
    MPI_Status status;
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &waiting, &status);
    if (waiting == 0) return std::nullopt;
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    Message message{static_cast<Message::Kind>(status.MPI_TAG), status.MPI_SOURCE, std::string(size, '\0')};
    MPI_Recv(message.text.data(), size, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return message;
}

Message Ranks::receive() const {
    for (;; std::this_thread::sleep_for(std::chrono::microseconds(300))) {
        if (auto message = poll()) return std::move(*message);
    }
}

void Ranks::abort(int status) const {
    MPI_Abort(MPI_COMM_WORLD, status);
    std::_Exit(status);
}

}  // namespace millrace::mpi
